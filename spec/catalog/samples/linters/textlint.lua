return {
  install = { npm = { "textlint@15.8.0", "textlint-rule-terminology@5.2.16" } },
  file = "sample.md",
  files = { [".textlintrc.json"] = '{ "rules": { "terminology": true } }\n' },
  input = "яя😀 with Javascript here\n",
  findings = {
    {
      line = 1,
      code = "terminology",
      text = "Javascript",
      severity = "ERROR",
      fixed = "яя😀 with JavaScript here\n",
    },
  },
  conformance = {
    command = "textlint --format json $PATH",
    config = { [".textlintrc.json"] = '{ "rules": { "terminology": { "severity": "warning" } } }\n' },
    ignore = { [".textlintignore"] = "$GLOB\n" },
    broken = { [".textlintrc.json"] = '{ "rules": { "nope": true } }\n' },
  },
}
