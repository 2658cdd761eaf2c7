return {
  install = { npm = { "@ls-lint/ls-lint@2.3.1" } },
  file = "src/BadName.js",
  files = { [".ls-lint.yml"] = "ls:\n  .js: kebab-case\n" },
  input = "// яя😀\n",
  findings = {
    { line = 1, text = "// яя😀", message = "The name breaks the rules for .js: kebabcase", severity = "WARN" },
  },
  conformance = {
    command = "ls-lint -warn -error-output-format json",
    config = { [".ls-lint.yml"] = "ls:\n  .js: snake_case\n" },
    by_path = { [".ls-lint.yml"] = "ls:\n  .js: kebab-case\n  src:\n    .js: PascalCase\n" },
    ignore = { [".ls-lint.yml"] = "ls:\n  .js: kebab-case\nignore:\n  - $PATH\n" },
  },
}
