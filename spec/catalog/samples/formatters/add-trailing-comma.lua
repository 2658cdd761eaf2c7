return {
  install = { pypi = { "add-trailing-comma==4.0.0" } },
  file = "sample.py",
  input = 'print(\n    "яя😀"\n)\n',
  expected = 'print(\n    "яя😀",\n)\n',
  conformance = { command = "add-trailing-comma $PATH" },
}
