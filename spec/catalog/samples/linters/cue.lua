return {
  install = { conda = { "cue==0.16.1" } },
  file = "sample.cue",
  input = '// First\n"яя😀": string\n"яя😀": false\n',
  findings = { { line = 2, text = "string", severity = "ERROR" }, { line = 3, text = "false", severity = "ERROR" } },
  conformance = { command = "cue vet $PATH" },
}
