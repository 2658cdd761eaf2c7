return {
  docs = "https://github.com/leostera/caramel/blob/HEAD/caramel/formatter/formatter.ml",
  not_run = "It comes only as source or a release download.",
  file = "sample.ml",
}
