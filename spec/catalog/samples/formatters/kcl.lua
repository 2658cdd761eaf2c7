return {
  docs = "https://github.com/kcl-lang/cli/blob/HEAD/cmd/kcl/commands/fmt.go",
  not_run = "The Go module proxy that the tests use does not serve it.",
  file = "sample.k",
}
