return {
  install = { pypi = { "protolint-bin==0.58.0" } },
  file = "sample.proto",
  input = 'syntax = "proto3";\n/* яя😀 */ message bad_name {}\n',
  findings = { { line = 2, code = "MESSAGE_NAMES_UPPER_CAMEL_CASE", text = "message", severity = "ERROR" } },
  conformance = {
    command = "protolint lint -reporter json $PATH",
    config = { [".protolint.yaml"] = "lint:\n  rules:\n    remove: [MESSAGE_NAMES_UPPER_CAMEL_CASE]\n" },
    by_path = {
      [".protolint.yaml"] = "lint:\n  ignores:\n    - id: MESSAGE_NAMES_UPPER_CAMEL_CASE\n      files: [$PATH]\n",
    },
    ignore = { [".protolint.yaml"] = "lint:\n  files:\n    exclude: [$PATH]\n  directories:\n    exclude: [$PATH]\n" },
  },
}
