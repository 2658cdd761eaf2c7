return {
  install = { debian = { "sqlfluff" }, suite = "forky" },
  file = "sample.sql",
  files = { [".sqlfluff"] = "[sqlfluff]\ndialect = ansi\n" },
  input = "SELECT  'яя😀' AS a from t;\nSELECT * FROM t;\n",
  expected = "SELECT 'яя😀' AS a FROM t;\nSELECT * FROM t;\n",
  conformance = {
    command = "sqlfluff fix $PATH",
    from_root = true,
    config = {
      { [".sqlfluff"] = "[sqlfluff]\ndialect = ansi\nexclude_rules = CP01\n" },
      { [".sqlfluff"] = "[sqlfluff:rules:aliasing.column]\naliasing = implicit\n" },
    },
    ignore = { [".sqlfluffignore"] = "$PATH\n" },
    broken = { [".sqlfluff"] = "[sqlfluff]\ndialect = nope\n" },
    noisy = { [".sqlfluff"] = "[sqlfluff]\ndialect = ansi\nverbose = 2\n" },
  },
}
