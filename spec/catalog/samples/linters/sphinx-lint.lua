return {
  install = { pypi = { "sphinx-lint==1.0.2" } },
  file = "sample.rst",
  input = "Hello\n\nяя😀 :func:name\n",
  findings = { { line = 3, code = "role-without-backticks", text = "яя😀 :func:name", severity = "WARN" } },
  conformance = {
    command = "sphinx-lint $PATH",
  },
}
