return {
  install = { pypi = { "protolint-bin==0.58.0" } },
  file = "sample.proto",
  input = 'syntax = "proto3";\n// яя😀\nmessage bad_name {\nstring a = 1;\n}\n',
  expected = 'syntax = "proto3";\n// яя😀\nmessage BadName {\n  string a = 1;\n}\n',
  conformance = {
    command = "protolint lint -fix $PATH",
    config = { [".protolint.yaml"] = "lint:\n  rules:\n    remove: [MESSAGE_NAMES_UPPER_CAMEL_CASE]\n" },
    by_path = {
      [".protolint.yaml"] = "lint:\n  ignores:\n    - id: MESSAGE_NAMES_UPPER_CAMEL_CASE\n      files: [$PATH]\n",
    },
    ignore = { [".protolint.yaml"] = "lint:\n  files:\n    exclude: [$PATH]\n  directories:\n    exclude: [$PATH]\n" },
    exceptions = { by_path = "It renames a file whose name it dislikes, so it gets a copy with another name." },
  },
}
