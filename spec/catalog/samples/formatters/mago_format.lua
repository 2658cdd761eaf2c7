return {
  docs = "https://github.com/carthage-software/mago/blob/HEAD/src/commands/format.rs",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "sample.php",
}
