return {
  install = { debian = { "golang-go" }, suite = "forky" },
  version = { "go", "version" },
  file = "list/list.go",
  files = { ["go.mod"] = "module sample\n", ["list/first.go"] = 'package list\n\nconst first = "a"\n' },
  input = 'package list\n\nvar All = []string{first, "яя😀", missing}\n',
  findings = { { line = 3, text = "missing", severity = "ERROR", message = "undefined: missing" } },
  conformance = { command = "go build -gcflags=-e ./..." },
}
