return {
  -- It warns on standard output if the machine names a CLI config that does not exist.
  install = { conda = { "opentofu==1.11.5" }, env = { TF_CLI_CONFIG_FILE = "" } },
  file = "main.tf",
  input = 'locals {\na="яя😀"\n}\n',
  expected = 'locals {\n  a = "яя😀"\n}\n',
  conformance = { command = "tofu fmt -no-color $PATH" },
}
