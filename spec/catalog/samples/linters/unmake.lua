return {
  install = { crates = { "unmake@0.0.27" } },
  file = "makefile",
  input = ".POSIX:\n.PHONY: all\nall:\n\tcd яя😀\n",
  findings = { { line = 3, code = "WD_NOP", text = "all:", severity = "WARN" } },
  conformance = { command = "unmake $PATH" },
}
