return {
  install = { npm = { "@typespec/compiler@1.5.0" } },
  file = "sample.tsp",
  filetype = "typespec",
  input = 'model A{b:"яя😀"}\n',
  expected = 'model A {\n  b: "яя😀";\n}\n',
  conformance = {
    command = "tsp format $PATH",
    config = { [".prettierrc"] = '{ "tabWidth": 4 }\n' },
    by_path = { [".prettierrc"] = '{ "overrides": [{ "files": "$PATH", "options": { "tabWidth": 4 } }] }\n' },
    exceptions = {
      broken = "For a config that is no valid YAML it prints the parser's state, and the notice quotes that.",
    },
  },
}
