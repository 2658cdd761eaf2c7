return {
  install = { npm = { "solhint@6.2.4" } },
  file = "sample.sol",
  files = { [".solhint.json"] = '{ "rules": { "avoid-tx-origin": "error" } }' },
  input = 'contract A { string s = unicode"яя😀"; function f() public { tx.origin; } }\n',
  findings = { { line = 1, code = "avoid-tx-origin", text = "tx", severity = "ERROR" } },
  conformance = {
    command = "solhint --disc --noPoster $PATH",
    folder = "solhint --disc --noPoster '**/*.sol'",
    config = {
      { [".solhint.json"] = '{ "rules": { "avoid-tx-origin": "warn" } }' },
      { [".solhint.json"] = '{ "rules": { "state-visibility": "warn" } }' },
    },
    ignore = {
      { [".solhintignore"] = "$PATH\n" },
      { [".solhint.json"] = '{ "rules": { "avoid-tx-origin": "error" }, "excludedFiles": ["$PATH"] }' },
    },
  },
}
