return {
  install = { pypi = { "check-jsonschema==0.39.0" } },
  file = ".gitlab-ci.yml",
  input = "build:\n  script: echo яя😀\n  interruptible: maybe\n",
  findings = { { line = 3, text = "interruptible", severity = "ERROR" } },
  conformance = {
    command = "check-jsonschema --builtin-schema gitlab-ci --data-transform gitlab-ci --regex-variant nonunicode --output-format json $PATH",
  },
}
