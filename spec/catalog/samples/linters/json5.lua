return {
  install = { npm = { "json5@2.2.3" } },
  file = "sample.json5",
  input = '{\n\t"яя😀": missing\n}\n',
  findings = { { line = 2, text = "missing", severity = "ERROR" } },
  conformance = { command = "json5 --validate $PATH" },
}
