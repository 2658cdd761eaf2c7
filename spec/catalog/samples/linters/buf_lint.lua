return {
  install = { npm = { "@bufbuild/buf@1.75.0" } },
  file = "sample.proto",
  files = { ["buf.yaml"] = "version: v2\nlint:\n  use: [FIELD_LOWER_SNAKE_CASE]\n" },
  input = 'syntax = "proto3";\nmessage A {\n\t/* яя😀 */ string BadName = 1;\n}\n',
  findings = { { line = 3, code = "FIELD_LOWER_SNAKE_CASE", text = "BadName", severity = "WARN" } },
  conformance = {
    command = "buf lint --error-format json --path $PATH",
    folder = "buf lint --error-format json",
    config = { ["buf.yaml"] = "version: v2\nlint:\n  use: [COMMENT_FIELD]\n" },
    by_path = {
      ["buf.yaml"] = "version: v2\nlint:\n  use: [FIELD_LOWER_SNAKE_CASE, COMMENT_FIELD]\n  ignore_only:\n    COMMENT_FIELD: [other]\n    FIELD_LOWER_SNAKE_CASE: [$PATH]\n",
    },
    ignore = {
      { ["buf.yaml"] = "version: v2\nlint:\n  ignore: [$PATH]\n" },
      { ["buf.yaml"] = "version: v1\nlint:\n  ignore: [$PATH]\n" },
    },
    broken = { ["buf.yaml"] = "version: v2\nlint:\n  use: [NOPE]\n" },
    sibling = {
      input = 'syntax = "proto3";\nimport "src/near.proto";\nmessage A {\n  Near BadName = 1;\n}\n',
      files = { ["src/near.proto"] = 'syntax = "proto3";\nmessage Near {\n  string OtherName = 1;\n}\n' },
    },
  },
}
