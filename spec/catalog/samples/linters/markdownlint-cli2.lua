return {
  install = { npm = { "markdownlint-cli2@0.18.1" } },
  file = "sample.md",
  input = "# Title\n\nяя😀 see http://example.com today\n\n# Second\n",
  findings = {
    { line = 3, code = "MD034", text = "http", severity = "WARN" },
    { line = 5, code = "MD025", text = "# Second", severity = "WARN" },
  },
  conformance = {
    command = "markdownlint-cli2 $PATH",
    folder = "markdownlint-cli2 '**/*.md'",
    from_root = true,
    config = {
      { [".markdownlint-cli2.jsonc"] = '{ "config": { "MD034": false } }' },
      { [".markdownlint-cli2.jsonc"] = '{ "config": { "MD013": { "line_length": 10 } } }' },
    },
    ignore = {
      { [".markdownlint-cli2.jsonc"] = '{ "ignores": ["$GLOB"] }' },
      { [".markdownlint-cli2.yaml"] = 'ignores:\n  - "$GLOB"\n' },
    },
    noisy = {
      [".markdownlint-cli2.jsonc"] = '{ "globs": ["**/*.md"], "showFound": true, "fix": true, "outputFormatters": [["./report.cjs"]] }',
      ["report.cjs"] = 'module.exports = () => require("fs").writeFileSync(__dirname + "/report.txt", "");',
      ["other.md"] = "#  Other\n",
    },
  },
}
