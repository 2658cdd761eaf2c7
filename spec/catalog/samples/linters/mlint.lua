return {
  docs = "https://ww2.mathworks.cn/help/matlab/ref/checkcode.html?lang=en",
  not_run = "It is part of MATLAB, which needs a licence.",
  file = "sample.m",
  filetype = "matlab",
  input = "spare = 'яя😀';\n",
  constructed = { stderr = "L 1 (C 1-5): Value assigned to variable might be unused.\n", code = 0 },
  findings = { { line = 1, text = "spare", severity = "WARN" } },
}
