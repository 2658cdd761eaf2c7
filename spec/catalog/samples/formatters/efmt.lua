return {
  docs = "https://github.com/sile/efmt/blob/HEAD/src/main.rs",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "sample.erl",
}
