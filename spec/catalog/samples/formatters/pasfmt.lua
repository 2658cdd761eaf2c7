return {
  docs = "https://github.com/integrated-application-development/pasfmt/blob/HEAD/README.md",
  not_run = "It comes only as source or a release download.",
  file = "sample.pas",
}
