return {
  docs = "https://github.com/candid82/joker/blob/HEAD/main.go",
  not_run = "The Go module proxy that the tests use does not serve it.",
  file = "sample.clj",
}
