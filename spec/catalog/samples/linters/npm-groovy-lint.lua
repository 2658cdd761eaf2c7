return {
  install = { npm = { "npm-groovy-lint@15.2.0" }, debian = { "default-jre-headless" }, suite = "bookworm" },
  -- `--version` starts with the version of CodeNarc, so the package's is taken.
  version = { "true" },
  file = "sample.groovy",
  -- Its server would outlive the test.
  override = { append_args = { "--noserver" } },
  input = "println 'яя😀'; def spare = 1\n",
  findings = { { line = 1, code = "UnusedVariable", text = "spare", severity = "ERROR" } },
  conformance = {
    command = "npm-groovy-lint --noserver -o json $PATH",
    config = { [".groovylintrc.json"] = '{ "rules": { "UnusedVariable": "warning" } }\n' },
    exceptions = { text = "preen gives it the text without the BOM, which the tool itself misreads." },
  },
}
