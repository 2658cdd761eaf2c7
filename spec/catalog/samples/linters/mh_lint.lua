return {
  install = { pypi = { "miss-hit==0.9.44" } },
  file = "sample.m",
  filetype = "matlab",
  input = "s = 'яя😀'; x = 1; %{\n",
  findings = { { line = 1, code = "ignored_block_comment", text = "%", severity = "INFO" } },
  conformance = {
    command = "mh_lint --brief $PATH",
    config = { ["miss_hit.cfg"] = "enable: 0\n" },
  },
}
