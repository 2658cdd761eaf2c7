return {
  install = { go = { "github.com/open-policy-agent/opa@v1.22.4" } },
  version = { "opa", "version" },
  file = "sample.rego",
  input = 'package a\nname:="яя😀"\n',
  expected = 'package a\n\nname := "яя😀"\n',
  conformance = { command = "opa fmt --write $PATH" },
}
