return {
  docs = "https://github.com/integrated-application-development/pasfmt/blob/HEAD/README.md",
  not_run = "The crate registry that the tests use does not have it.",
  file = "sample.pas",
}
