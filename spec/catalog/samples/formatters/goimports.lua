return {
  install = { debian = { "golang-golang-x-tools", "golang-go" }, suite = "forky" },
  file = "sample.go",
  files = { ["go.mod"] = "module sample\n\ngo 1.21\n" },
  input = 'package main\n\nimport "os"\n\nfunc main() { fmt.Println("яя😀") }\n',
  expected = 'package main\n\nimport "fmt"\n\nfunc main() { fmt.Println("яя😀") }\n',
  conformance = {
    command = "goimports -w $PATH",
    sibling = {
      input = "package main\n\nfunc main() { log.Print() }\n",
      files = { ["src/log.go"] = "package main\n\nvar log struct{ Print func() }\n" },
    },
  },
}
