return {
  install = { debian = { "perltidy" }, suite = "forky" },
  file = "sample.pl",
  filetype = "perl",
  input = 'my @a=("яя😀",1);\n',
  expected = 'my @a = ( "яя😀", 1 );\n',
  conformance = {
    command = "perltidy -st -se $PATH",
    config = { [".perltidyrc"] = "-pt=2\n" },
    noisy = { { [".perltidyrc"] = "-b\n-bext=.bak\n-log\n" }, { [".perltidyrc"] = "-st\n-se\n-w\n" } },
  },
}
