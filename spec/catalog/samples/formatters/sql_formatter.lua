return {
  install = { npm = { "sql-formatter@15.9.0" } },
  file = "sample.sql",
  input = "select 'яя😀',b from t;\n",
  expected = "select\n  'яя😀',\n  b\nfrom\n  t;\n",
  conformance = {
    command = "sql-formatter --fix $PATH",
    config = { [".sql-formatter.json"] = '{ "keywordCase": "upper" }\n' },
  },
}
