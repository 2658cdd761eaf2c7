return {
  install = { pypi = { "protolint-bin==0.58.0" } },
  file = "sample.proto",
  input = 'syntax = "proto3";\n/* яя😀 */ message bad_name {}\n',
  findings = { { line = 2, code = "MESSAGE_NAMES_UPPER_CAMEL_CASE", text = "message", severity = "ERROR" } },
}
