return {
  docs = "https://github.com/cockroachdb/crlfmt/blob/HEAD/README.md",
  not_run = "Its Go module could not be fetched when this was last tried.",
  file = "sample.go",
}
