return {
  docs = "https://github.com/open-policy-agent/opa/blob/HEAD/cmd/check.go",
  not_run = "It has to be compiled from its Go module, and no run is recorded yet.",
  file = "sample.rego",
  input = 'package a\n\nallow if { print("яя😀"); spare := 1 }\n',
  constructed = {
    stderr = [=[
{
  "errors": [
    {
      "message": "assigned var spare unused",
      "code": "rego_compile_error",
      "location": { "file": "$FILENAME", "row": 3, "col": 26 }
    }
  ]
}
]=],
    code = 1,
  },
  findings = { { line = 3, code = "rego_compile_error", text = "spare", severity = "ERROR" } },
}
