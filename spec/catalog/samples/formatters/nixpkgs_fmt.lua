return {
  install = { crates = { "nixpkgs-fmt@1.3.0" } },
  file = "default.nix",
  input = '{a="яя😀";}\n',
  expected = '{ a = "яя😀"; }\n',
  conformance = { command = "nixpkgs-fmt $PATH" },
}
