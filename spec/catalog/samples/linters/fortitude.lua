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
  conformance = {
    command = "fortitude check --output-format json $PATH",
    config = { ["fortitude.toml"] = '[check]\nignore = ["MOD021"]\n' },
    by_path = { ["fortitude.toml"] = '[check.per-file-ignores]\n"$PATH" = ["MOD021"]\n' },
    ignore = { ["fortitude.toml"] = '[check]\nextend-exclude = ["$PATH"]\n' },
    noisy = {
      { ["fortitude.toml"] = '[check]\noutput-format = "concise"\n' },
      { ["fortitude.toml"] = "[check]\nfix = true\n" },
    },
  },
}
