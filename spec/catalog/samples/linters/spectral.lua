return {
  install = { npm = { "@stoplight/spectral-cli@6.16.3" } },
  file = "openapi.yaml",
  files = { [".spectral.yaml"] = 'extends: ["spectral:oas"]\n' },
  input = 'openapi: 3.0.0\ninfo: { title: "яя😀", version: 12 }\npaths: {}\n',
  findings = { { line = 2, code = "oas3-schema", text = "12", severity = "ERROR" } },
  conformance = {
    command = "spectral lint -f json $PATH",
    config = { [".spectral.yaml"] = 'extends: ["spectral:oas"]\nrules: { oas3-schema: hint }\n' },
    by_path = {
      [".spectral.yaml"] = 'extends: ["spectral:oas"]\noverrides:\n  - files: ["$PATH"]\n    rules: { oas3-schema: hint }\n',
    },
    sibling = {
      input = "openapi: 3.0.0\ninfo: { title: a, version: 12 }\npaths:\n  /a: { $ref: near.yaml }\n",
      files = { ["src/near.yaml"] = "get: { responses: {} }\n" },
    },
    exceptions = { text = "Spectral itself reports columns that are one too small in a file with a BOM." },
  },
}
