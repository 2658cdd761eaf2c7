return {
  docs = "https://github.com/opentofu/opentofu/blob/HEAD/website/docs/cli/commands/validate.mdx",
  not_run = "It needs a long build from source, which has not been tried.",
  file = "main.tf",
  input = 'locals {\n  a = ["яя😀", var.missing]\n}\n',
  constructed = {
    stdout = [=[
{
  "valid": false,
  "diagnostics": [
    {
      "severity": "error",
      "summary": "Undeclared variable",
      "detail": "Declare it.",
      "range": {
        "filename": "main.tf",
        "start": { "line": 2, "column": 15 },
        "end": { "line": 2, "column": 26 }
      }
    }
  ]
}
]=],
    code = 1,
  },
  findings = { { line = 2, text = "var.missing", severity = "ERROR" } },
}
