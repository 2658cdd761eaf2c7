return {
  docs = "https://github.com/phadej/cabal-fmt/blob/HEAD/cli/Main.hs",
  not_run = "It comes from Hackage.",
  file = "sample.cabal",
}
