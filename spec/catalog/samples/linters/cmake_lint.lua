return {
  install = { debian = { "cmake-format" }, suite = "forky" },
  file = "CMakeLists.txt",
  input = 'project(sample)\nset(TEXT "яя😀") break()\nif(A) \nendif()\n',
  findings = {
    { line = 2, code = "E0103", text = "break", severity = "ERROR" },
    { line = 3, code = "C0303", text = "if(A) ", severity = "INFO" },
  },
  conformance = {
    command = "cmake-lint --suppress-decorations $PATH",
    config = {
      { [".cmake-format.yaml"] = "format:\n  line_width: 10\n" },
      { [".cmake-format.json"] = '{ "lint": { "disabled_codes": ["C0303"] } }\n' },
    },
  },
}
