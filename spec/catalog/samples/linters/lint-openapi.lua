return {
  install = { npm = { "ibm-openapi-validator@1.38.4" } },
  file = "openapi.yaml",
  input = 'openapi: 3.0.0\ninfo: { title: яя😀, version: "1" }\npaths:\n  яя😀: 1\n',
  findings = { { line = 4, code = "oas3-schema", text = "яя😀: 1", severity = "ERROR" } },
  conformance = {
    command = "lint-openapi --json $PATH",
    config = { [".spectral.yaml"] = 'extends: ["spectral:oas"]\nrules: { oas3-schema: warn }\n' },
  },
}
