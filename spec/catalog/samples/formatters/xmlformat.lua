return {
  install = { pypi = { "xmlformatter==0.2.9" } },
  file = "sample.xml",
  input = "<a><b>яя😀</b></a>\n",
  expected = "<a>\n  <b>яя😀</b>\n</a>\n",
  conformance = {
    command = "xmlformat $PATH",
  },
}
