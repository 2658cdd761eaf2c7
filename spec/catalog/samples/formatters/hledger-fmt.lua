return {
  docs = "https://github.com/mondeja/hledger-fmt/blob/HEAD/README.md",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "sample.journal",
}
