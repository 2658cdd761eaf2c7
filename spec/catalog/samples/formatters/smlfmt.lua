return {
  docs = "https://github.com/shwestrick/smlfmt/blob/HEAD/README.md",
  not_run = "It comes only as source or a release download.",
  file = "sample.sml",
}
