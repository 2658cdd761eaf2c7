return {
  docs = "https://github.com/hougesen/mdsf/blob/HEAD/README.md",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "sample.md",
}
