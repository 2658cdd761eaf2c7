return {
  install = { pypi = { "sqruff==0.44.0" } },
  file = "sample.sql",
  input = "select 'яя😀'  as a FROM t\n",
  expected = "select 'яя😀' as a from t\n",
}
