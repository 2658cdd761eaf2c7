return {
  install = { debian = { "nim" }, suite = "forky" },
  file = "sample.nim",
  input = 'let a=["яя😀","b"]\n',
  expected = 'let a = ["яя😀", "b"]\n',
  conformance = { command = "nimpretty $PATH" },
}
