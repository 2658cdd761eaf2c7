return {
  install = { pypi = { "check-jsonschema==0.39.0" } },
  file = "action.yml",
  input = "name: яя😀\ndescription: Greets\ninputs:\n  who:\n    description: A name\n    required: maybe\nruns: { using: node24, main: index.js }\n",
  findings = { { line = 6, text = "required", severity = "ERROR" } },
}
