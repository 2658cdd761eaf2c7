return {
  docs = "https://github.com/kamadorueda/alejandra/blob/HEAD/src/alejandra_cli/src/cli.rs",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "default.nix",
}
