return {
  install = {
    npm = { "@redocly/cli@1.34.20" },
    env = { REDOCLY_TELEMETRY = "off", REDOCLY_SUPPRESS_UPDATE_NOTICE = "true" },
  },
  file = "openapi.yaml",
  input = 'openapi: 3.0.0\ninfo: { title: "яя😀", version: 12 }\npaths: {}\n',
  findings = { { line = 2, code = "struct", text = 'info: { title: "яя😀", version: 12 }', severity = "ERROR" } },
  conformance = {
    command = "redocly lint --format codeclimate $PATH",
    config = { ["redocly.yaml"] = "rules: { struct: warn }\n" },
    by_path = { [".redocly.lint-ignore.yaml"] = "$PATH:\n  struct: ['#/info/version']\n" },
    sibling = {
      input = "openapi: 3.0.0\ninfo: { title: a, version: 12 }\npaths:\n  /a: { $ref: near.yaml }\n",
      files = { ["src/near.yaml"] = "get: { responses: {} }\n" },
    },
  },
}
