return {
  install = { pypi = { "sqruff==0.44.0" } },
  file = "sample.sql",
  input = "select 'яя😀' as a FROM t\n",
  findings = { { line = 1, code = "CP01", text = "FROM", severity = "WARN" } },
  conformance = {
    command = "sqruff lint --format json $PATH",
    config = {
      { ["sqruff.toml"] = '[sqruff]\nexclude_rules = "CP01"\n' },
      { [".sqruff"] = "[sqruff]\nexclude_rules = CP01\n" },
    },
    ignore = { [".sqruffignore"] = "$PATH\n" },
    exceptions = { text = "It gets the text without a BOM, which its own command takes for part of the text." },
  },
}
