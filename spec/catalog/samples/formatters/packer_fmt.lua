return {
  install = { conda = { "packer==1.9.5" }, env = { CHECKPOINT_DISABLE = "1" } },
  file = "sample.pkr.hcl",
  input = 'locals {\na="яя😀"\n}\n',
  expected = 'locals {\n  a = "яя😀"\n}\n',
  conformance = { command = "packer fmt $PATH" },
}
