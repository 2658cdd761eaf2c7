return {
  install = { debian = { "pylint" }, suite = "forky" },
  file = "sample.py",
  input = 'import os\n\nprint("яя😀", missing)\nprint("яя😀")  \n',
  findings = {
    { line = 1, code = "W0611", text = "import os", severity = "WARN" },
    { line = 3, code = "E0602", text = "missing", severity = "ERROR" },
    { line = 4, code = "C0303", text = "  ", severity = "INFO" },
  },
  conformance = {
    command = "pylint -f json $PATH",
    folder = "pylint -f json --recursive=y .",
    config = {
      { [".pylintrc"] = "[MAIN]\ndisable = W\n" },
      { ["pyproject.toml"] = '[tool.pylint.main]\ndisable = ["C"]\n' },
    },
    ignore = {
      { [".pylintrc"] = "[MAIN]\nignore = $NAME\n" },
      { ["pyproject.toml"] = '[tool.pylint.main]\nignore-paths = ["^$PATH"]\n' },
    },
    broken = { [".pylintrc"] = "[MAIN]\njobs = nope\n" },
    noisy = {
      { [".pylintrc"] = "[MAIN]\noutput-format = text:report.txt,colorized\nreports = yes\n" },
      { ["pyproject.toml"] = '[tool.pylint.reports]\noutput-format = "json2:report.json"\n' },
    },
    sibling = {
      input = "import other\n\nprint(other.there, other.missing)\n",
      files = { ["src/other.py"] = "there = 1\n" },
    },
  },
}
