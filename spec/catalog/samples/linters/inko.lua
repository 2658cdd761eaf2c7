return {
  docs = "https://github.com/inko-lang/inko/blob/main/compiler/src/presenters.rs",
  not_run = "The crate registry that the tests use does not have it.",
  file = "sample.inko",
  input = "fn a { ('яя👩‍👩‍👧', missing) }\n",
  constructed = {
    stderr = [=[[{"id": "invalid-symbol", "level": "error", "file": "$FILENAME",
      "lines": [1, 1], "columns": [16, 22], "message": "the symbol 'missing' is undefined"}]]=],
    code = 1,
  },
  findings = { { line = 1, code = "invalid-symbol", text = "missing", severity = "ERROR" } },
}
