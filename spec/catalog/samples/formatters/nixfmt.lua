return {
  docs = "https://github.com/NixOS/nixfmt/blob/HEAD/README.md",
  not_run = "It comes only as source or a release download.",
  file = "default.nix",
}
