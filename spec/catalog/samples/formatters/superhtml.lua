return {
  docs = "https://github.com/kristoff-it/superhtml/blob/HEAD/src/cli/fmt.zig",
  not_run = "It comes only as source or a release download.",
  file = "sample.html",
}
