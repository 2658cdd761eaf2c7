return {
  docs = "https://github.com/fsouza/fnlfmt/blob/00dc506aec349c2bbd05281bcce845fb6fe2a6a0/README.md",
  not_run = "It comes only as source or a release download.",
  file = "sample.fnl",
}
