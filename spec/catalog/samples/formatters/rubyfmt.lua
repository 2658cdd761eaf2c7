return {
  docs = "https://github.com/fables-tales/rubyfmt/blob/HEAD/README.md",
  not_run = "It comes only as source or a release download.",
  file = "sample.rb",
}
