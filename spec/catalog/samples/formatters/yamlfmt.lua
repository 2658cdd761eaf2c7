return {
  install = { conda = { "yamlfmt==0.21.0" } },
  file = "sample.yaml",
  input = "a:\n      b:   яя😀\n",
  expected = "a:\n  b: яя😀\n",
  conformance = {
    config = { [".yamlfmt"] = "formatter:\n  indent: 4\n" },
    ignore = { [".yamlfmt"] = "exclude: [$PATH]\n" },
    command = "yamlfmt $PATH",
  },
}
