return {
  install = { go = { "mvdan.cc/gofumpt@v0.12.0" } },
  file = "sample.go",
  input = 'package a\nfunc f() {\n\n\tprintln("яя😀")\n}\n',
  expected = 'package a\n\nfunc f() {\n\tprintln("яя😀")\n}\n',
  conformance = {
    command = "gofumpt -w $PATH",
    input = 'package a\nfunc f() {\n\n\tprintln("яя😀", 0644)\n}\n',
    config = { ["go.mod"] = "module a\n\ngo 1.21\n" },
  },
}
