return {
  docs = "https://github.com/DanielGavin/ols/blob/HEAD/tools/odinfmt/main.odin",
  not_run = "It comes only as source or a release download.",
  file = "sample.odin",
}
