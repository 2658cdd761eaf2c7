return {
  install = { conda = { "slang-verilog==11.0" } },
  file = "sample.sv",
  input = "module a; /* яя😀 */ wire spare; endmodule\n",
  findings = { { line = 1, code = "-Wunused-net", text = "spare", severity = "WARN" } },
  conformance = { command = "slang -Weverything --diag-column-unit=byte $PATH" },
}
