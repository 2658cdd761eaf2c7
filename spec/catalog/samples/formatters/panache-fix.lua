return {
  install = { pypi = { "panache-cli==3.17.1" } },
  file = "sample.qmd",
  input = "# яя😀\n\n### Three\n",
  expected = "# яя😀\n\n## Three\n",
}
