return {
  install = { debian = { "iverilog" }, suite = "forky", setup = 'ln -s "$ROOT"/usr/lib/*-linux-gnu "$ROOT/usr/"' },
  file = "sample.v",
  filetype = "verilog",
  input = "module a;\n  /* яя😀 */ assign spare = 1;\nendmodule\n",
  findings = { { line = 2, text = "spare", severity = "WARN" } },
  conformance = {
    command = "iverilog -t null -Wall -y src $PATH",
    sibling = {
      input = "module a;\n  near n(spare);\nendmodule\n",
      files = { ["src/near.v"] = "module near(input x);\nendmodule\n" },
    },
  },
}
