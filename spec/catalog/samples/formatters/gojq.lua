return {
  install = { debian = { "gojq" }, suite = "forky" },
  file = "sample.json",
  input = '{"яя😀":[1]}\n',
  expected = '{\n  "яя😀": [\n    1\n  ]\n}\n',
  conformance = { command = "gojq . $PATH" },
}
