return {
  install = { npm = { "markdownlint-cli@0.45.0" } },
  file = "sample.md",
  input = "#  яя😀\n\ntext   \n\n\n# Second title\n",
  expected = "# яя😀\n\ntext\n\n# Second title\n",
  conformance = {
    command = "markdownlint --fix $PATH",
    config = { { [".markdownlint.json"] = '{ "MD009": false }' }, { [".markdownlint.json"] = '{ "MD012": false }' } },
    ignore = { [".markdownlintignore"] = "$PATH\n" },
  },
}
