return {
  install = { pypi = { "sqruff==0.44.0" } },
  file = "sample.sql",
  input = "select 'яя😀'  as a FROM t\n",
  expected = "select 'яя😀' as a from t\n",
  conformance = {
    command = "sqruff fix $PATH",
    config = {
      { ["sqruff.toml"] = '[sqruff]\nexclude_rules = "CP01"\n' },
      { [".sqruff"] = "[sqruff]\nexclude_rules = CP01\n" },
    },
    ignore = { [".sqruffignore"] = "$PATH\n" },
  },
}
