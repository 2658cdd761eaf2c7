return {
  install = { pypi = { "docstrfmt==2.2.1" } },
  file = "sample.rst",
  input = "Title\n=========\n\n* яя😀   one\n* two\n",
  expected = "#######\n Title\n#######\n\n- яя😀 one\n- two\n",
  conformance = {
    command = "docstrfmt $PATH",
    config = { ["pyproject.toml"] = "[tool.docstrfmt]\nline_length = 7\n" },
    ignore = { ["pyproject.toml"] = '[tool.docstrfmt]\nextend_exclude = ["$GLOB"]\n' },
  },
}
