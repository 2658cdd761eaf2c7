return {
  docs = "https://github.com/astrale-sharp/typstfmt/blob/HEAD/src/main.rs",
  not_run = "It comes only as source or a release download.",
  file = "sample.typ",
}
