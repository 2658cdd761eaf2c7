return {
  install = { npm = { "fixjson@1.1.2" } },
  file = "sample.json",
  input = "{a:'яя😀',}\n",
  expected = '{\n  "a": "яя😀"\n}\n',
  conformance = { command = "fixjson --write $PATH" },
}
