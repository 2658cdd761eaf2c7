return {
  install = { debian = { "jsonnet" }, suite = "forky" },
  file = "sample.jsonnet",
  input = '{"a":"яя😀"}\n',
  expected = "{ a: 'яя😀' }\n",
  conformance = { command = "jsonnetfmt --in-place $PATH" },
}
