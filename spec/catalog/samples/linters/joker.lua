return {
  docs = "https://github.com/candid82/joker/blob/master/README.md",
  not_run = "The Go module proxy that the tests use does not serve it.",
  file = "sample.clj",
  input = '(str "яя😀" missing)\n',
  constructed = { stderr = "$FILENAME:1:12: Parse error: Unable to resolve symbol: missing\n", code = 1 },
  findings = { { line = 1, text = "missing", severity = "ERROR" } },
}
