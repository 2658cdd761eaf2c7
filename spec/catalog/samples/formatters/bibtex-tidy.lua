return {
  install = { npm = { "bibtex-tidy@1.14.0" } },
  file = "sample.bib",
  input = "@BOOK{key,title={Trees},year=2020}\n",
  expected = "@book{key,\n  title         = {Trees},\n  year          = 2020\n}\n",
  conformance = {
    command = "bibtex-tidy < $PATH",
    input = "% яя😀\n@BOOK{key,title={Trees},year=2020}\n",
  },
}
