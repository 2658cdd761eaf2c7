return {
  install = { pypi = { "panache-cli==3.17.1" } },
  file = "sample.qmd",
  input = "яя😀 [see][nowhere]\n",
  findings = { { line = 1, code = "undefined-reference-label", text = "nowhere", severity = "WARN" } },
  conformance = {
    command = "panache lint --message-format short $PATH",
    config = { ["panache.toml"] = "[lint.rules]\nundefined-references = false\n" },
    ignore = { ["panache.toml"] = 'exclude = ["$GLOB"]\n' },
  },
}
