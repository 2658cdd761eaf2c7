return {
  install = { npm = { "ember-template-lint@7.9.3" } },
  file = "sample.hbs",
  filetype = "handlebars",
  files = {
    ["package.json"] = '{ "version": "1.0.0" }\n',
    [".template-lintrc.js"] = 'module.exports = { rules: { "no-log": true } };\n',
  },
  input = '<p>\n  яя😀 {{log "a"}}\n</p>\n',
  findings = { { line = 2, code = "no-log", text = '{{log "a"}}', severity = "ERROR" } },
  conformance = {
    command = "ember-template-lint --format json $PATH",
    config = { [".template-lintrc.js"] = 'module.exports = { rules: { "no-log": "warn" } };\n' },
    ignore = { [".template-lintrc.js"] = 'module.exports = { rules: { "no-log": true }, ignore: ["$GLOB"] };\n' },
    exceptions = {
      ignore = "For standard input it matches `ignore` against the path without its extension, and only in the nearest config.",
    },
  },
}
