return {
  install = { pypi = { "fortitude-lint==0.10.0" } },
  file = "sample.f90",
  input = 'program p\n  print *, "яя😀", 1 .eq. 2\nend program p\n',
  expected = 'program p\n  print *, "яя😀", 1 == 2\nend program p\n',
  conformance = {
    command = "fortitude check --fix-only $PATH",
    config = { ["fortitude.toml"] = '[check]\nignore = ["MOD021"]\n' },
    ignore = { ["fortitude.toml"] = '[check]\nexclude = ["$PATH"]\n' },
    by_path = { ["fortitude.toml"] = '[check.per-file-ignores]\n"$PATH" = ["MOD021"]\n' },
    noisy = { ["fortitude.toml"] = '[check]\noutput-format = "json"\nshow-fixes = true\n' },
  },
}
