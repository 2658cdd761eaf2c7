return {
  docs = "https://github.com/errata-ai/vale/blob/HEAD/internal/core/alert.go",
  not_run = "It has to be compiled from its Go module, and no run is recorded yet.",
  file = "sample.md",
  input = "яя😀 we utilize it\n",
  constructed = {
    stdout = [=[
{
  "stdin.md": [
    {
      "Action": {
        "Name": "replace",
        "Params": [ "use" ]
      },
      "Span": [ 8, 14 ],
      "Check": "House.Plain",
      "Link": "",
      "Message": "Prefer 'use'.",
      "Severity": "suggestion",
      "Match": "utilize",
      "Line": 1
    }
  ]
}
]=],
    code = 0,
  },
  findings = { { line = 1, code = "House.Plain", text = "utilize", severity = "HINT", fixed = "яя😀 we use it\n" } },
}
