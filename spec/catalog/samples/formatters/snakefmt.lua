return {
  install = { pypi = { "snakefmt==2.1.0" } },
  file = "Snakefile",
  input = 'rule a:\n  output: "яя😀"\n',
  expected = 'rule a:\n    output:\n        "яя😀",\n',
}
