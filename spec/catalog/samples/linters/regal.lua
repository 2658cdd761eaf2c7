return {
  docs = "https://github.com/StyraInc/regal/blob/HEAD/pkg/report/report.go",
  not_run = "It has no prebuilt package, and the tests do not compile its Go module.",
  file = "sample.rego",
  input = 'package a\n\nallow if { print("яя😀"); badName := 1 }\n',
  constructed = {
    stdout = [=[
{
  "violations": [
    {
      "title": "prefer-snake-case",
      "description": "Use snake_case",
      "category": "style",
      "level": "error",
      "location": {
        "file": "$FILENAME",
        "row": 3,
        "col": 26,
        "end": { "row": 3, "col": 33 }
      }
    }
  ]
}
]=],
    code = 3,
  },
  findings = { { line = 3, code = "prefer-snake-case", text = "badName", severity = "ERROR" } },
}
