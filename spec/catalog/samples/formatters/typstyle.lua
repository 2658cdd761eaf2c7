return {
  docs = "https://github.com/typstyle-rs/typstyle/blob/HEAD/README.md",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "sample.typ",
}
