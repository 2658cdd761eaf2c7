return {
  install = { conda = { "typstfmt==0.2.10" } },
  file = "sample.typ",
  input = '#let a() = {\nf("яя😀",1)\n}\n',
  expected = '#let a() = {\n  f("яя😀", 1)\n}\n',
  conformance = {
    command = "typstfmt $PATH",
    config = { ["typstfmt.toml"] = "indent_space = 4\n" },
  },
}
