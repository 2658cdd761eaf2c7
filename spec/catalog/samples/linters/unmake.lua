return {
  docs = "https://github.com/mcandre/unmake/blob/HEAD/src/warnings.rs",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "Makefile",
  input = "all:\n\t@echo яя😀\n",
  constructed = {
    stdout = [=[
warning: $FILENAME: MAKEFILE_PRECEDENCE: name it makefile
warning: $FILENAME:2: SIMPLIFY_AT: use .SILENT
]=],
    code = 1,
  },
  findings = {
    { line = 1, code = "MAKEFILE_PRECEDENCE", text = "all:", severity = "WARN" },
    { line = 2, code = "SIMPLIFY_AT", text = "@echo яя😀", severity = "WARN" },
  },
}
