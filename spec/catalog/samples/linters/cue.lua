return {
  install = { go = { "cuelang.org/go/cmd/cue@v0.17.1" } },
  file = "sample.cue",
  input = '// First\n"яя😀": string\n"яя😀": false\n',
  findings = { { line = 2, text = "string", severity = "ERROR" }, { line = 3, text = "false", severity = "ERROR" } },
  conformance = { command = "cue vet $PATH" },
}
