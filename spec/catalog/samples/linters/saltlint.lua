return {
  install = { pypi = { "salt-lint==0.9.2" } },
  file = "sample.sls",
  filetype = "sls",
  input = "a:\n  name: {{яя😀}}\n",
  findings = { { line = 2, code = "206", text = "name: {{яя😀}}", severity = "INFO" } },
  conformance = {
    command = "salt-lint --json $PATH",
    config = { [".salt-lint"] = "skip_list: [206]\n" },
    by_path = { [".salt-lint"] = "rules:\n  206:\n    ignore: |\n      $PATH\n" },
  },
}
