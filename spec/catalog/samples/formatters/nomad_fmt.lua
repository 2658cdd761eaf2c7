return {
  -- From 1.7, its licence is not open source.
  install = { conda = { "nomad==1.6.3" }, env = { CHECKPOINT_DISABLE = "1" } },
  file = "job.nomad.hcl",
  input = 'job "a" {\nname="яя😀"\n}\n',
  expected = 'job "a" {\n  name = "яя😀"\n}\n',
  conformance = { command = "nomad fmt $PATH" },
}
