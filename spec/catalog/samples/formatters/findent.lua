return {
  install = { debian = { "findent" }, suite = "forky" },
  file = "sample.f90",
  input = 'program a\nprint *, "яя😀"\nend program a\n',
  expected = 'program a\n   print *, "яя😀"\nend program a\n',
  conformance = { command = "findent < $PATH" },
}
