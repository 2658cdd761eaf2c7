return {
  install = { conda = { "opa==1.17.0" } },
  version = { "opa", "version" },
  file = "sample.rego",
  input = 'package a\nname:="яя😀"\n',
  expected = 'package a\n\nname := "яя😀"\n',
  conformance = { command = "opa fmt --write $PATH" },
}
