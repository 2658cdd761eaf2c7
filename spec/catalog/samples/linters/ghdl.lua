return {
  install = { debian = { "ghdl", "ghdl-mcode" }, suite = "forky" },
  file = "sample.vhd",
  input = "entity e is end;\narchitecture a of e is\n\t/* яя😀 */ signal s : missing;\nbegin\nend;\n",
  findings = { { line = 3, text = "missing", severity = "ERROR" } },
  conformance = { command = "ghdl -s --std=08 $PATH" },
}
