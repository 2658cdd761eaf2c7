return {
  docs = "https://github.com/antham/ghokin/blob/HEAD/README.md",
  not_run = "The Go module proxy that the tests use does not serve it.",
  file = "sample.feature",
}
