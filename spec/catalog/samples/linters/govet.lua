return {
  install = { { debian = { "golang-go" }, suite = "trixie" }, { debian = { "golang-go" }, suite = "forky" } },
  version = { "go", "version" },
  file = "cmd/main.go",
  files = { ["go.mod"] = "module sample\n", ["broken/broken.go"] = "package broken\n\nvar A = missing\n" },
  input = 'package main\n\nfunc main() {\n\ttotal := "яя😀"; total = total\n}\n',
  findings = { { line = 4, code = "assign", text = "total", severity = "WARN" } },
  conformance = { command = "go vet -json ./..." },
}
