return {
  install = { go = { "github.com/mgechev/revive@v1.17.1" } },
  file = "sample.go",
  input = "package list\n\n/* яя😀 */ var bad_name int\n",
  findings = { { line = 3, code = "var-naming", text = "bad_name", severity = "WARN" } },
  conformance = {
    command = "revive $(test -f revive.toml && echo -config revive.toml) -formatter json $PATH",
    config = { ["revive.toml"] = 'severity = "error"\n[rule.var-naming]\n' },
  },
}
