return {
  install = { pypi = { "sqruff==0.44.0" } },
  file = "sample.sql",
  input = "select 'яя😀' as a FROM t\n",
  findings = { { line = 1, code = "CP01", text = "FROM", severity = "WARN" } },
}
