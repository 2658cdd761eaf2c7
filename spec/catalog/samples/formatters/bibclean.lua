return {
  install = { debian = { "bibclean" }, suite = "forky" },
  version = { "false" },
  file = "sample.bib",
  input = '@misc{a,\nnote="яя😀",year=1999}\n',
  expected = '@Misc{a,\n  note =         "яя😀",\n  year =         "1999",\n}\n',
  conformance = {
    command = "bibclean $PATH",
    syntax = "@misc{a, note=\n",
  },
}
