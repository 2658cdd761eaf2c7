return {
  install = { pypi = { "rstfmt==0.0.14" } },
  file = "sample.rst",
  input = "Title\n=========\n\n* яя😀   one\n* two\n",
  expected = "#######\n Title\n#######\n\n-  яя😀 one\n-  two\n",
  conformance = {
    command = "rstfmt $PATH",
  },
}
