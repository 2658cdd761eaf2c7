return {
  install = { npm = { "markuplint@4.18.3" } },
  file = "sample.html",
  files = { [".markuplintrc"] = '{ "rules": { "deprecated-element": true } }' },
  input = "<p>яя😀 <font>old</font></p>\n",
  findings = { { line = 1, code = "deprecated-element", text = "<font>", severity = "ERROR" } },
  conformance = {
    command = "markuplint --format JSON $PATH",
    folder = "markuplint --format JSON '**/*.html'",
    config = { [".markuplintrc"] = '{ "rules": { "deprecated-element": { "severity": "warning" } } }' },
    by_path = {
      [".markuplintrc"] = '{ "rules": { "deprecated-element": true }, "overrides": { "$PATH": { "rules": { "doctype": true } } } }',
    },
    ignore = { [".markuplintrc"] = '{ "rules": { "deprecated-element": true }, "excludeFiles": ["$GLOB"] }' },
  },
}
