return {
  install = { pypi = { "snakefmt==2.1.0" } },
  file = "Snakefile",
  input = 'rule a:\n  output: "яя😀"\n',
  expected = 'rule a:\n    output:\n        "яя😀",\n',
  conformance = {
    command = "snakefmt $PATH",
    ignore = { ["pyproject.toml"] = '[tool.snakefmt]\nexclude = "$NAME"\n' },
  },
}
