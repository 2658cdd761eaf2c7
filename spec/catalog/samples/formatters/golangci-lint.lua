return {
  install = { go = { "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0" } },
  file = "sample.go",
  files = { ["go.mod"] = "module sample\n\ngo 1.21\n" },
  input = 'package a\nvar a   interface{} = "яя😀"\n',
  expected = 'package a\n\nvar a interface{} = "яя😀"\n',
  conformance = {
    ignore = { [".golangci.yml"] = 'version: "2"\nformatters:\n  exclusions:\n    paths: [$PATH]\n' },
    command = "golangci-lint fmt $PATH",
    config = {
      [".golangci.yml"] = 'version: "2"\nformatters:\n  enable: [gofmt]\n  settings:\n    gofmt:\n      rewrite-rules: [{ pattern: "interface{}", replacement: any }]\n',
    },
  },
}
