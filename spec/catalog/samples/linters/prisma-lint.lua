return {
  install = { npm = { "prisma-lint@0.13.1" } },
  file = "schema.prisma",
  files = { [".prismalintrc.json"] = '{ "rules": { "field-name-camel-case": ["error"] } }' },
  -- A field starts its line, so no text can come before it.
  input = 'model User {\n  id String @id @default("яя😀")\n  Bad_name String @default("яя😀")\n}\n',
  findings = { { line = 3, code = "field-name-camel-case", text = "Bad_name", severity = "ERROR" } },
  conformance = {
    command = "prisma-lint --output-format json $PATH",
    config = { [".prismalintrc.json"] = '{ "rules": { "model-name-prefix": ["error", { "prefix": "Db" }] } }' },
    broken = { [".prismalintrc.json"] = '{ "rules": { "nope": ["error"] } }' },
  },
}
