return {
  docs = "https://github.com/inko-lang/inko/blob/HEAD/inko/src/command/fmt.rs",
  not_run = "The crate registry that the tests use does not have it.",
  file = "sample.inko",
}
