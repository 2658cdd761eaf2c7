return {
  install = { pypi = { "tclint==0.9.0" } },
  file = "sample.tcl",
  input = 'if {1} {\nputs   "яя😀"\n}\n',
  expected = 'if {1} {\n    puts "яя😀"\n}\n',
  conformance = {
    command = "tclfmt --in-place $PATH",
    config = { ["tclint.toml"] = "[style]\nindent = 2\n" },
    ignore = { ["tclint.toml"] = 'exclude = ["$PATH"]\n' },
  },
}
