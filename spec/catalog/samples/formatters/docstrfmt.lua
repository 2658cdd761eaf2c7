return {
  install = { pypi = { "docstrfmt==2.2.1" } },
  file = "sample.rst",
  input = "Title\n=========\n\n* яя😀   one\n* two\n",
  expected = "#######\n Title\n#######\n\n- яя😀 one\n- two\n",
}
