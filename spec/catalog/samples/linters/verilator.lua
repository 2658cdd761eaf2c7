return {
  install = { debian = { "verilator" }, suite = "forky" },
  file = "sample.sv",
  input = 'module sample;\n\tinitial $display("яя😀"); wire spare;\n/* яя😀 */ wire other;\nendmodule\n',
  findings = {
    { line = 2, code = "UNUSEDSIGNAL", text = "spare", severity = "WARN" },
    { line = 3, code = "UNUSEDSIGNAL", text = "other", severity = "WARN" },
  },
  conformance = {
    command = "verilator -Wall --lint-only $PATH",
    sibling = {
      input = '`include "src/near.svh"\nmodule sample;\n  wire [`WIDTH:0] spare;\nendmodule\n',
      files = { ["src/near.svh"] = "`define WIDTH 3\n" },
    },
  },
}
