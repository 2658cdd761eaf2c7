return {
  install = { pypi = { "cfn-lint==1.58.0" } },
  file = "template.yaml",
  input = '{ Description: "яя😀", Resourcez: {} }\n',
  findings = { { line = 1, code = "E1001", text = "Resourcez", severity = "ERROR" } },
  conformance = {
    command = "cfn-lint --format parseable --template $PATH",
    config = { [".cfnlintrc"] = "ignore_checks: [E1001]\n" },
    noisy = {
      { [".cfnlintrc"] = "templates: [other.yaml]\nformat: json\n", ["other.yaml"] = "Bogus: 1\n" },
      { [".cfnlintrc"] = "output_file: report.txt\n" },
    },
  },
}
