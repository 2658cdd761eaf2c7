return {
  install = { { debian = { "fish" }, suite = "bookworm" }, { debian = { "fish" }, suite = "forky" } },
  file = "sample.fish",
  input = 'echo ok\n\techo "яя😀"; and end\n',
  findings = { { line = 2, text = "end", severity = "ERROR" } },
  conformance = { command = "fish --no-execute $PATH || exit 1" },
}
