return {
  install = { pypi = { "protolint-bin==0.58.0" } },
  file = "sample.proto",
  input = 'syntax = "proto3";\n// яя😀\nmessage bad_name {\nstring a = 1;\n}\n',
  expected = 'syntax = "proto3";\n// яя😀\nmessage BadName {\n  string a = 1;\n}\n',
}
