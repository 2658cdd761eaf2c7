return {
  install = { debian = { "python3" }, suite = "forky" },
  file = "sample.json",
  input = '{\n\t"яя😀": missing\n}\n',
  findings = { { line = 2, text = "missing", severity = "ERROR" } },
  conformance = { command = "python3 -m json.tool $PATH" },
}
