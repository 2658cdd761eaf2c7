return {
  install = { pypi = { "cython-lint==0.22.0" } },
  file = "sample.pyx",
  input = 'print("яя😀"); import spare\n',
  findings = { { line = 1, text = "spare", severity = "WARN" } },
  conformance = {
    command = "cython-lint $PATH",
    config = { ["pyproject.toml"] = '[tool.cython-lint]\nignore = ["E702"]\n' },
  },
}
