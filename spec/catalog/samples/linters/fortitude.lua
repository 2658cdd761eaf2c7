return {
  install = { pypi = { "fortitude-lint==0.10.0" } },
  file = "sample.f90",
  input = 'program p\n  print *, "яя😀", 1 .eq. 2\nend program p\n',
  findings = {
    {
      line = 2,
      code = "MOD021",
      text = ".eq.",
      severity = "WARN",
      fixed = 'program p\n  print *, "яя😀", 1 == 2\nend program p\n',
    },
  },
}
