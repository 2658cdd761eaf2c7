return {
  install = { debian = { "sqlfluff" }, suite = "forky" },
  file = "sample.sql",
  files = { [".sqlfluff"] = "[sqlfluff]\ndialect = ansi\n" },
  input = "select 'яя😀' as a FROM t\n",
  findings = {
    { line = 1, code = "CP01", text = "FROM", severity = "WARN", fixed = "select 'яя😀' as a from t\n" },
  },
  conformance = {
    command = "sqlfluff lint --format=json $PATH",
    from_root = true,
    -- Left to guess, it misreads so short a file.
    files = { [".sqlfluff"] = "[sqlfluff]\ndialect = ansi\nencoding = utf-8-sig\n" },
    config = {
      { [".sqlfluff"] = "[sqlfluff]\ndialect = ansi\nencoding = utf-8-sig\nmax_line_length = 10\n" },
      { [".sqlfluff"] = "[sqlfluff:rules:aliasing.column]\naliasing = implicit\n" },
    },
    ignore = { [".sqlfluffignore"] = "$PATH\n" },
    broken = { [".sqlfluff"] = "[sqlfluff]\ndialect = nope\n" },
    noisy = { [".sqlfluff"] = "[sqlfluff]\ndialect = ansi\nencoding = utf-8-sig\nverbose = 2\n" },
  },
}
