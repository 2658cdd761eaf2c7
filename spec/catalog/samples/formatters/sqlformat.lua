return {
  install = { pypi = { "sqlparse==0.6.1" } },
  file = "sample.sql",
  input = "select 'яя😀' as a, b from t where b = 1;\n",
  expected = "select 'яя😀' as a,\n       b\nfrom t\nwhere b = 1;\n",
  conformance = {
    command = "sqlformat --reindent $PATH",
  },
}
