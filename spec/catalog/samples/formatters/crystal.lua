return {
  install = { debian = { "crystal" }, suite = "forky" },
  file = "sample.cr",
  input = 'a=["яя😀","b"]\n',
  expected = 'a = ["яя😀", "b"]\n',
  conformance = { command = "crystal tool format $PATH" },
}
