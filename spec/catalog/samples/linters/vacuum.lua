return {
  install = { conda = { "vacuum==0.25.5" } },
  version = { "vacuum", "version" },
  file = "openapi.yaml",
  input = 'openapi: 3.0.0\ninfo: { title: "яя😀", version: 12 }\npaths: {}\n',
  findings = { { line = 2, code = "oas3-schema", text = "12", severity = "ERROR" } },
  conformance = {
    command = "vacuum report --no-pretty --no-style --stdout $PATH",
    config = {
      ["vacuum.conf.yaml"] = "ruleset: rules.yaml\n",
      ["rules.yaml"] = "extends: [[vacuum:oas, off]]\nrules:\n  info-contact: true\n",
    },
  },
}
