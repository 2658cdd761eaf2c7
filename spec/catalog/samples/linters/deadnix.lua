return {
  install = { crates = { "deadnix@1.3.1" } },
  file = "default.nix",
  input = "# First\n/* яя😀 */ un-used: 1\n",
  findings = { { line = 2, text = "un-used", severity = "WARN" } },
  conformance = { command = "deadnix --output-format=json $PATH" },
}
