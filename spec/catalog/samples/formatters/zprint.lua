return {
  docs = "https://github.com/kkinnear/zprint/blob/HEAD/doc/reference.md",
  not_run = "It comes from Clojars, or as a release download.",
  file = "sample.clj",
}
