return {
  install = { crates = { "efmt@0.21.1" } },
  file = "sample.erl",
  input = 'f()->"яя😀".\n',
  expected = 'f() -> "яя😀".\n',
  conformance = { command = "efmt --write $PATH" },
}
