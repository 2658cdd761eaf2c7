return {
  install = { pypi = { "gdtoolkit==4.5.0" } },
  file = "sample.gd",
  input = 'var a = "яя😀"; var BadName\n',
  findings = { { line = 1, code = "class-variable-name", text = "BadName", severity = "WARN" } },
  conformance = {
    command = "gdlint $PATH",
    config = { ["gdlintrc"] = "disable: [class-variable-name]\n" },
  },
}
