return {
  docs = "https://github.com/cockroachdb/crlfmt/blob/HEAD/README.md",
  not_run = "The Go module proxy that the tests use does not serve it.",
  file = "sample.go",
}
