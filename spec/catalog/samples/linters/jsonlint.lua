return {
  install = { npm = { "jsonlint@1.6.3" } },
  file = "sample.json",
  input = '{\n\t"яя😀":missing\n}\n',
  findings = { { line = 2, text = "missing", severity = "ERROR" } },
  conformance = { command = "jsonlint --compact $PATH" },
}
