return {
  install = { { debian = { "nix-bin" }, suite = "bookworm" }, { debian = { "nix-bin" }, suite = "forky" } },
  file = "sample.nix",
  input = '{\n  a = "яя😀"; b = missing;\n}\n',
  findings = { { line = 2, text = "missing", severity = "ERROR", message = "undefined variable 'missing'" } },
  conformance = { command = "nix-instantiate --parse $PATH" },
}
