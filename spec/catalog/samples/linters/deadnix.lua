return {
  docs = "https://github.com/astro/deadnix/blob/main/src/report.rs",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "default.nix",
  input = "/* яя😀 */ un-used: 1\n",
  constructed = {
    stdout = '{"file":"$FILENAME","results":[{"column":16,"endColumn":23,"line":1,"message":"Unused lambda argument"}]}\n',
    code = 0,
  },
  findings = { { line = 1, text = "un-used", severity = "WARN" } },
}
