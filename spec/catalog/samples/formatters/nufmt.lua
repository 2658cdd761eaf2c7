return {
  docs = "https://github.com/nushell/nufmt/blob/HEAD/README.md",
  not_run = "It comes only as source or a release download.",
  file = "sample.nu",
}
