return {
  install = { crates = { "gluon_repl@0.18.4" } },
  file = "sample.glu",
  filetype = "gluon",
  input = 'let   name="яя😀"\nname\n',
  expected = 'let name = "яя😀"\nname\n',
  conformance = { command = "gluon fmt $PATH" },
}
