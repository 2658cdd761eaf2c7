return {
  install = { go = { "mvdan.cc/gofumpt@v0.12.0" } },
  file = "sample.go",
  input = 'package a\nfunc f() {\n\n\tprintln("яя😀")\n}\n',
  expected = 'package a\n\nfunc f() {\n\tprintln("яя😀")\n}\n',
  conformance = { command = "gofumpt -w $PATH" },
}
