return {
  docs = "https://github.com/daveshanley/vacuum/blob/HEAD/model/rules.go",
  not_run = "Its npm package downloads the program from a release page, and its Go module is not served.",
  file = "openapi.yaml",
  input = 'openapi: 3.0.0\ninfo: { title: "яя😀", version: 12 }\n',
  constructed = {
    stdout = [=[
{
  "resultSet": {
    "results": [
      {
        "message": "Use a string",
        "range": {
          "start": { "line": 2, "character": 32 },
          "end": { "line": 2, "character": 32 }
        },
        "ruleId": "oas3-schema",
        "ruleSeverity": "error"
      }
    ]
  }
}
]=],
    code = 0,
  },
  findings = { { line = 2, code = "oas3-schema", text = "12", severity = "ERROR" } },
}
