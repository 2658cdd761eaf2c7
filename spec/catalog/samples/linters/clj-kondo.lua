return {
  docs = "https://github.com/clj-kondo/clj-kondo/blob/master/doc/config.md",
  not_run = "It comes from Clojars, and its npm package downloads the program from a release page.",
  file = "sample.clj",
  input = '(str "яя😀" (inc 1 2))\n',
  constructed = {
    stdout = [[{"findings": [{"type": "invalid-arity", "filename": "$FILENAME", "level": "error",
      "row": 1, "col": 13, "end-row": 1, "end-col": 22, "message": "inc is called with 2 args"}]}]],
    code = 3,
  },
  findings = { { line = 1, code = "invalid-arity", text = "(inc 1 2)", severity = "ERROR" } },
}
