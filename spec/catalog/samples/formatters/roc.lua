return {
  docs = "https://github.com/roc-lang/roc/blob/003d6b6b8c47f96bf99c85301e9b0666631c65ef/src/cli/cli_args.zig",
  not_run = "It comes only as source or a release download.",
  file = "main.roc",
}
