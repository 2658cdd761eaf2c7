return {
  install = { conda = { "statix==0.5.8" } },
  file = "sample.nix",
  input = '{ a = "яя😀"; same = same; }\n',
  findings = { { line = 1, code = "3", text = "same", severity = "WARN" } },
  conformance = {
    command = "statix check -o errfmt $PATH",
    config = { ["statix.toml"] = 'disabled = ["manual_inherit"]\n' },
    exceptions = {
      syntax = "It drops the last newline of standard input, so the offsets in a message can differ by one.",
    },
    ignore = { ["statix.toml"] = 'ignore = ["$PATH"]\n' },
  },
}
