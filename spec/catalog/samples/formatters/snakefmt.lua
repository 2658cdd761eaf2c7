return {
  install = { pypi = { "snakefmt==2.1.0" } },
  file = "Snakefile",
  input = 'rule a:\n  output: "яя😀"\n',
  expected = 'rule a:\n    output:\n        "яя😀",\n',
  conformance = {
    command = "snakefmt $PATH",
    ignore = { ["pyproject.toml"] = '[tool.snakefmt]\nexclude = "$NAME"\n' },
    config = { ["pyproject.toml"] = "[tool.snakefmt]\nline_length = 10\n" },
    input = 'x = ["aaaa", "bbbb"]\n\n\nrule a:\n  output: "яя😀"\n',
    noisy = { ["pyproject.toml"] = "[tool.snakefmt]\nverbose = true\n" },
  },
}
