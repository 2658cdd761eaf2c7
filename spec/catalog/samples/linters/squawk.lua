return {
  install = { npm = { "squawk-cli@2.66.0" } },
  file = "sample.sql",
  input = "select 1;\n/* яя😀 */ alter table t drop column c;\n",
  findings = { { line = 2, code = "ban-drop-column", text = "drop column c", severity = "WARN" } },
  conformance = {
    command = "squawk --reporter=json $PATH",
    folder = "squawk --reporter=json '**/*.sql'",
    config = { [".squawk.toml"] = 'excluded_rules = ["ban-drop-column"]\n' },
    ignore = { [".squawk.toml"] = 'excluded_paths = ["$GLOB"]\n' },
  },
}
