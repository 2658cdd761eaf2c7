return {
  install = { debian = { "golang-go" }, suite = "forky" },
  version = { "go", "version" },
  file = "sample.go",
  input = 'package main\nfunc main(){println("яя😀")}\n',
  expected = 'package main\n\nfunc main() { println("яя😀") }\n',
  conformance = { command = "gofmt -w $PATH" },
}
