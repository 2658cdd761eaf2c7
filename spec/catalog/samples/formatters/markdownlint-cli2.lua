return {
  install = { npm = { "markdownlint-cli2@0.18.1" } },
  file = "sample.md",
  input = "#  яя😀\n\ntext   \n\n\n# Second title\n",
  expected = "# яя😀\n\ntext\n\n# Second title\n",
  conformance = {
    command = "markdownlint-cli2 --fix $PATH",
    folder = "markdownlint-cli2 --fix '**/*.md'",
    from_root = true,
    config = {
      { [".markdownlint-cli2.jsonc"] = '{ "config": { "MD009": false } }' },
      { [".markdownlint-cli2.jsonc"] = '{ "config": { "MD012": false } }' },
    },
    ignore = { [".markdownlint-cli2.jsonc"] = '{ "ignores": ["$GLOB"] }' },
    noisy = {
      [".markdownlint-cli2.jsonc"] = '{ "globs": ["**/*.md"], "showFound": true, "outputFormatters": [["./report.cjs"]] }',
      ["report.cjs"] = 'module.exports = () => require("fs").writeFileSync(__dirname + "/report.txt", "");',
      ["other.md"] = "#  Other\n",
    },
  },
}
