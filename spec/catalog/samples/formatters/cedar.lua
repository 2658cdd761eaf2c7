return {
  install = { crates = { "cedar-policy-cli@4.14.1" } },
  file = "sample.cedar",
  input = 'permit(principal,action,resource)when{resource.name=="яя😀"};\n',
  expected = 'permit (principal, action, resource)\nwhen { resource.name == "яя😀" };\n',
  conformance = { command = "cedar format --write --policies $PATH" },
}
