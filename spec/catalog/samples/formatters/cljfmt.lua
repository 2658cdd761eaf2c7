return {
  docs = "https://github.com/weavejester/cljfmt/blob/HEAD/README.md",
  not_run = "It comes from Clojars, or as a release download.",
  file = "sample.clj",
}
