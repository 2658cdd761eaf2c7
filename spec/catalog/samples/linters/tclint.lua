return {
  install = { pypi = { "tclint==0.9.0" } },
  file = "sample.tcl",
  input = 'puts "яя😀"; puts a b c d\n',
  findings = { { line = 1, code = "command-args", text = "puts", severity = "WARN" } },
  conformance = {
    command = "tclint $PATH",
    config = { ["tclint.toml"] = 'ignore = ["command-args"]\n' },
    ignore = { ["tclint.toml"] = 'exclude = ["$PATH"]\n' },
  },
}
