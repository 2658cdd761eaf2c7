return {
  install = { npm = { "textlint@15.8.0", "textlint-rule-terminology@5.2.16" } },
  file = "sample.md",
  files = { [".textlintrc.json"] = '{ "rules": { "terminology": true } }\n' },
  input = "яя😀 with Javascript here\n",
  expected = "яя😀 with JavaScript here\n",
  conformance = {
    ignore = { [".textlintignore"] = "$GLOB\n" },
    command = "textlint --fix $PATH",
    config = {
      [".textlintrc.json"] = '{ "rules": { "terminology": { "defaultTerms": false, "terms": ["JAVAscript"] } } }\n',
    },
  },
}
