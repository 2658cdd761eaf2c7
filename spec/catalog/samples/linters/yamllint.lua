return {
  install = { { debian = { "yamllint" }, suite = "bookworm" }, { debian = { "yamllint" }, suite = "forky" } },
  file = "sample.yaml",
  input = '---\nlist: ["яя😀\t", yes]\nmap: {"яя😀": 1, key: 2, key: 3}\n',
  findings = {
    { line = 2, code = "truthy", text = "yes", severity = "WARN" },
    { line = 3, code = "key-duplicates", text = "key", severity = "ERROR" },
  },
  conformance = {
    command = "yamllint -f parsable $PATH",
    config = {
      { [".yamllint"] = "rules:\n  truthy: enable\n" },
      { [".yamllint"] = "rules:\n  key-duplicates: enable\n" },
    },
    by_path = { [".yamllint"] = "extends: default\nrules:\n  truthy:\n    ignore: |\n      $PATH\n" },
    ignore = { [".yamllint"] = "extends: default\nignore: |\n  $PATH\n" },
    broken = { [".yamllint"] = "rules: { nope: enable }\n" },
  },
}
