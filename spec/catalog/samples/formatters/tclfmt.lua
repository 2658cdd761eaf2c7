return {
  install = { pypi = { "tclint==0.9.0" } },
  file = "sample.tcl",
  input = 'if {1} {\nputs   "яя😀"\n}\n',
  expected = 'if {1} {\n    puts "яя😀"\n}\n',
}
