return {
  install = require("spec.catalog.samples.swift"),
  version = { "swift-format", "--version" },
  file = "Sample.swift",
  input = 'let  name="яя😀"\n',
  expected = 'let name = "яя😀"\n',
  conformance = { command = "swift format --in-place $PATH", config = { [".swift-format"] = '{ "lineLength": 12 }\n' } },
}
