return {
  install = { { npm = { "markdownlint-cli@0.45.0" } }, { npm = { "markdownlint-cli@0.47.0" } } },
  file = "sample.md",
  input = "# Title\n\nяя😀 see http://example.com today\n",
  findings = {
    {
      line = 3,
      code = "MD034",
      text = "http://example.com",
      severity = "WARN",
      fixed = "# Title\n\nяя😀 see <http://example.com> today\n",
    },
  },
  conformance = {
    command = "markdownlint --json $PATH",
    config = {
      { [".markdownlint.json"] = '{ "MD013": { "line_length": 10 } }' },
      { [".markdownlint.json"] = '{ "MD003": { "style": "setext" } }' },
    },
    ignore = { [".markdownlintignore"] = "$PATH\n" },
  },
}
