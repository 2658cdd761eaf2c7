return {
  install = {
    debian = { "go-staticcheck", "golang-go" },
    suite = "trixie",
    links = { staticcheck = "$ROOT/usr/bin/go-staticcheck" },
  },
  file = "inner/sample.go",
  files = { ["go.mod"] = "module sample\n", ["inner/other.go"] = "package inner\n\nvar ready bool\n" },
  input = 'package inner\n\nfunc Ready() bool { println("яя😀"); return ready == true }\n',
  findings = { { line = 3, code = "S1002", text = "ready == true", severity = "WARN" } },
  conformance = {
    command = "staticcheck -f json ./...",
    config = {
      { ["staticcheck.conf"] = 'checks = ["all"]\n' },
      { ["staticcheck.conf"] = 'checks = ["inherit", "-S1002"]\n' },
    },
    broken = { ["staticcheck.conf"] = "checks = 1\n" },
    sibling = {
      input = 'package inner\n\nimport "sample/near"\n\nfunc Ready() bool { return near.On == ready || near.On == true }\n',
      files = { ["near/near.go"] = "package near\n\nvar On bool\n" },
    },
  },
}
