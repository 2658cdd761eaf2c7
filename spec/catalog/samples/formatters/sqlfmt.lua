return {
  install = { debian = { "python3-sqlfmt" }, suite = "forky" },
  file = "sample.sql",
  input = "SELECT  'яя😀',b FROM t\n",
  expected = "select 'яя😀', b from t\n",
  conformance = {
    command = "sqlfmt $PATH",
    config = { ["pyproject.toml"] = "[tool.sqlfmt]\nline_length = 10\n" },
    ignore = { ["pyproject.toml"] = '[tool.sqlfmt]\nexclude = ["$GLOB"]\n' },
    noisy = { ["pyproject.toml"] = "[tool.sqlfmt]\ncheck = true\ndiff = true\nverbose = true\n" },
  },
}
