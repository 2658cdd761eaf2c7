return {
  docs = "https://github.com/cedar-policy/cedar/blob/HEAD/cedar-policy-cli/src/command/format.rs",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "sample.cedar",
}
