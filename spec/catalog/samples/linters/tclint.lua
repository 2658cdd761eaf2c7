return {
  install = { pypi = { "tclint==0.9.0" } },
  file = "sample.tcl",
  input = 'puts "яя😀"; puts a b c d\n',
  findings = { { line = 1, code = "command-args", text = "puts", severity = "WARN" } },
}
