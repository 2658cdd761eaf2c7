return {
  install = { conda = { "cue==0.16.1" } },
  file = "sample.cue",
  input = 'a:   "яя😀"\n',
  expected = 'a: "яя😀"\n',
  conformance = { command = "cue fmt $PATH" },
}
