return {
  docs = "https://repo.or.cz/llf.git",
  not_run = "It comes only as source or a release download.",
  file = "sample.tex",
}
