return {
  docs = "https://github.com/vala-lang/vala-lint/blob/HEAD/src/Application.vala",
  not_run = "It comes only as source or a release download.",
  file = "sample.vala",
  input = 'print ("яя😀");;\n',
  constructed = {
    stdout = [=[
{
  "mistakes": [
    {
      "filename": "$FILENAME",
      "line": 1,
      "column": 19,
      "endLine": 1,
      "endColumn": 21,
      "level": "error",
      "message": "Unnecessary semicolon",
      "ruleId": "double-semicolon"
    }
  ]
}
]=],
    code = 1,
  },
  findings = { { line = 1, code = "double-semicolon", text = ";;", severity = "ERROR" } },
}
