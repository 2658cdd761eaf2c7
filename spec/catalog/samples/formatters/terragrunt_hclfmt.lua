return {
  install = { conda = { "terragrunt==1.0.6" } },
  file = "terragrunt.hcl",
  input = 'inputs = {\na="яя😀"\n}\n',
  expected = 'inputs = {\n  a = "яя😀"\n}\n',
  conformance = { command = "terragrunt hcl fmt --file $PATH" },
}
