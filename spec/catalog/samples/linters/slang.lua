return {
  docs = "https://github.com/MikePopoloski/slang/blob/HEAD/source/diagnostics/TextDiagnosticClient.cpp",
  not_run = "It comes only as source or a release download.",
  file = "sample.sv",
  input = "module a; /* яя😀 */ wire spare; endmodule\n",
  constructed = { stderr = "sample.sv:1:27: warning: unused net 'spare' [-Wunused-net]\n", code = 0 },
  findings = { { line = 1, code = "-Wunused-net", text = "spare", severity = "WARN" } },
}
