return {
  install = { { debian = { "jq" }, suite = "bookworm" }, { debian = { "jq" }, suite = "forky" } },
  file = "sample.json",
  input = '{\n\t"яя😀": [1, ]\n}\n',
  findings = { { line = 2, text = "]", severity = "ERROR" } },
  conformance = { command = "jq . $PATH" },
}
