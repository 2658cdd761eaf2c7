return {
  docs = "https://github.com/arnetheduck/nph/blob/HEAD/docs/src/usage.md",
  not_run = "It comes from Nim's package manager, or as a release download.",
  file = "sample.nim",
}
