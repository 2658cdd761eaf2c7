return {
  install = { go = { "cuelang.org/go/cmd/cue@v0.17.1" } },
  file = "sample.cue",
  input = 'a:   "яя😀"\n',
  expected = 'a: "яя😀"\n',
  conformance = { command = "cue fmt $PATH" },
}
