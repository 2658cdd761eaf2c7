return {
  install = { go = { "github.com/daixiang0/gci@v0.14.0" } },
  file = "sample.go",
  input = 'package a\n\nimport (\n\t"example.com/b"\n\t"fmt"\n)\n\nvar a = fmt.Sprint("яя😀", b.B)\n',
  expected = 'package a\n\nimport (\n\t"fmt"\n\n\t"example.com/b"\n)\n\nvar a = fmt.Sprint("яя😀", b.B)\n',
  conformance = { command = "gci write $PATH" },
}
