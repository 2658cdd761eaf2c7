return {
  install = { conda = { "terraform==1.5.7" }, env = { CHECKPOINT_DISABLE = "1", TF_CLI_CONFIG_FILE = "" } },
  file = "main.tf",
  input = 'locals {\na="яя😀"\n}\n',
  expected = 'locals {\n  a = "яя😀"\n}\n',
  conformance = {
    command = "terraform fmt -no-color $PATH",
  },
}
