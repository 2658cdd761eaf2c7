return {
  install = { pypi = { "fprettify==0.3.7" } },
  file = "sample.f90",
  input = 'program a\nprint*,"яя😀",1+2\nend program\n',
  expected = 'program a\n   print *, "яя😀", 1 + 2\nend program\n',
  conformance = {
    command = "fprettify $PATH",
    config = { [".fprettify.rc"] = "indent = 6\n" },
  },
}
