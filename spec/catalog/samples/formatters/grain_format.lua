return {
  docs = "https://github.com/grain-lang/grain/blob/HEAD/compiler/grainformat/grainformat.re",
  not_run = "It comes only as source or a release download.",
  file = "sample.gr",
}
