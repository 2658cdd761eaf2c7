return {
  install = { go = { "github.com/incu6us/goimports-reviser/v3@v3.13.0" } },
  file = "sample.go",
  files = { ["go.mod"] = "module sample\n\ngo 1.21\n" },
  input = 'package a\n\nimport (\n\t"sample/b"\n\t"fmt"\n)\n\nvar a = fmt.Sprint("яя😀", b.B)\n',
  expected = 'package a\n\nimport (\n\t"fmt"\n\n\t"sample/b"\n)\n\nvar a = fmt.Sprint("яя😀", b.B)\n',
  conformance = { command = "goimports-reviser -format $PATH" },
}
