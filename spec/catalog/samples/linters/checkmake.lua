return {
  install = { debian = { "checkmake" }, suite = "forky" },
  file = "Makefile",
  input = ".PHONY: all clean\nall: x\n\techo\nclean:\n\trm x\n\ntest: яя😀\n",
  findings = { { line = 7, code = "phonydeclared", text = "test", severity = "WARN" } },
  conformance = {
    command = "checkmake --format='{{.LineNumber}}:{{.Rule}}:{{.Violation}}\n' $PATH",
    config = { ["checkmake.ini"] = "[maxbodylength]\nmaxBodyLength = 0\n" },
    noisy = { ["checkmake.ini"] = '[default]\nformat = "{{.Rule}}"\noutput = json\n' },
  },
}
