return {
  docs = "https://github.com/dalance/svlint/blob/HEAD/src/printer.rs",
  not_run = "It has no prebuilt package, and the tests do not compile its crate.",
  file = "sample.sv",
  input = "module a; /* яя😀 */ wire spare; endmodule\n",
  constructed = { stdout = "Fail\t$FILENAME:1:26\twire spare; endmodule\thint: Use `logic`.\n", code = 1 },
  findings = { { line = 1, text = "wire", severity = "WARN" } },
}
