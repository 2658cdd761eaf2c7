return {
  docs = "https://github.com/get-woke/woke/blob/HEAD/docs/usage.md",
  not_run = "The Go module proxy that the tests use does not serve it.",
  file = "sample.txt",
  input = "яя😀 the whitelist\n",
  constructed = {
    stdout = [=[
{"Filename":"/dev/stdin","Results":[{"Rule":{"Name":"whitelist","Alternatives":["allowlist"],"Severity":"warning"},"StartPosition":{"Line":1,"Column":13},"EndPosition":{"Line":1,"Column":22},"Reason":"Use `allowlist`"}]}
]=],
    code = 0,
  },
  findings = {
    { line = 1, code = "whitelist", text = "whitelist", severity = "WARN", fixed = "яя😀 the allowlist\n" },
  },
}
