return {
  install = { pypi = { "pymarkdownlnt==0.9.41" } },
  file = "sample.md",
  input = "#  яя😀\n\ntext\n",
  expected = "# яя😀\n\ntext\n",
}
