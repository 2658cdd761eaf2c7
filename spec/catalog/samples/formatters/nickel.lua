return {
  docs = "https://github.com/tweag/nickel/blob/HEAD/cli/src/format.rs",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "sample.ncl",
}
