return {
  install = { pypi = { "cfn-lint==1.58.0" } },
  file = "template.yaml",
  input = '{ Description: "яя😀", Resourcez: {} }\n',
  findings = { { line = 1, code = "E1001", text = "Resourcez", severity = "ERROR" } },
}
