return {
  docs = "https://github.com/its-the-shrimp/yew-fmt/blob/HEAD/src/main.rs",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "sample.rs",
}
