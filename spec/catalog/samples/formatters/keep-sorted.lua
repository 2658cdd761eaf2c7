return {
  docs = "https://github.com/google/keep-sorted/blob/HEAD/README.md",
  not_run = "The Go module proxy that the tests use does not serve it.",
  file = "sample.txt",
}
