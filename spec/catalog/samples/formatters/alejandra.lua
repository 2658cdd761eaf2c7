return {
  docs = "https://github.com/kamadorueda/alejandra/blob/HEAD/src/alejandra_cli/src/cli.rs",
  not_run = "Its crate is only a library; the command comes as source or a release download.",
  file = "default.nix",
}
