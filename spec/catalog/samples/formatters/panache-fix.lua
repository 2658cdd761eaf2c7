return {
  install = { pypi = { "panache-cli==3.17.1" } },
  file = "sample.qmd",
  input = "# яя😀\n\n### Three\n",
  expected = "# яя😀\n\n## Three\n",
  conformance = {
    command = "panache lint --fix $PATH",
    config = { ["panache.toml"] = "[lint.rules]\nheading-hierarchy = false\n" },
    ignore = { ["panache.toml"] = 'exclude = ["$GLOB"]\n' },
  },
}
