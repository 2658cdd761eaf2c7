return {
  docs = "https://github.com/bram209/leptosfmt/blob/026ace6dd736ff1f11ca90c529015489d5446067/README.md",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "sample.rs",
}
