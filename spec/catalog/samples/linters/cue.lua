return {
  docs = "https://github.com/cue-lang/cue/blob/master/cmd/cue/cmd/testdata/script/vet_file.txtar",
  not_run = "It has to be compiled from its Go module, and no run is recorded yet.",
  file = "sample.cue",
  input = '"яя😀": string\n"яя😀": false\n',
  constructed = {
    stderr = "conflicting values false and string:\n    ./sample.cue:1:13\n    ./sample.cue:2:13\n",
    code = 1,
  },
  findings = {
    { line = 1, text = "string", message = "conflicting values false and string", severity = "ERROR" },
    { line = 2, text = "false", severity = "ERROR" },
  },
}
