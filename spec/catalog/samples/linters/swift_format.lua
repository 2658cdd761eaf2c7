return {
  install = require("spec.catalog.samples.swift"),
  file = "sample.swift",
  input = 'let a = "яя😀", Bad_Name = 1\n',
  findings = { { line = 1, code = "AlwaysUseLowerCamelCase", text = "Bad_Name", severity = "WARN" } },
  conformance = { command = "swift-format lint $PATH", config = { [".swift-format"] = '{ "lineLength": 12 }\n' } },
}
