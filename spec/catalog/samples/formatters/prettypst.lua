return {
  docs = "https://github.com/antonWetzel/prettypst/blob/HEAD/readme.md",
  not_run = "It comes only as source or a release download.",
  file = "sample.typ",
}
