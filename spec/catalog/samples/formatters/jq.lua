return {
  install = { { debian = { "jq" }, suite = "bookworm" }, { debian = { "jq" }, suite = "forky" } },
  file = "sample.json",
  options = { expandtab = true, shiftwidth = 4 },
  input = '{"яя😀":[1]}\n',
  expected = '{\n    "яя😀": [\n        1\n    ]\n}\n',
  conformance = { command = "jq --indent 4 . $PATH" },
}
