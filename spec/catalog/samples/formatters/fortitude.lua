return {
  install = { pypi = { "fortitude-lint==0.10.0" } },
  file = "sample.f90",
  input = 'program p\n  print *, "яя😀", 1 .eq. 2\nend program p\n',
  expected = 'program p\n  print *, "яя😀", 1 == 2\nend program p\n',
  conformance = {
    command = "fortitude check --fix-only $PATH",
    config = { ["fortitude.toml"] = '[check]\nignore = ["MOD021"]\n' },
  },
}
