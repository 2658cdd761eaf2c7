return {
  docs = "https://codeql.github.com/docs/codeql-cli/manual/query-format/",
  not_run = "It comes only as a release download.",
  file = "sample.ql",
}
