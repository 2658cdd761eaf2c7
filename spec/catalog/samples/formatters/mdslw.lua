return {
  docs = "https://github.com/razziel89/mdslw/blob/HEAD/README.md",
  not_run = "It comes only as source or a release download.",
  file = "sample.md",
}
