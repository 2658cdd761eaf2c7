return {
  install = { go = { "github.com/segmentio/golines@v0.13.0" } },
  file = "sample.go",
  input = 'package a\n\nvar a = f("яя😀 aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb")\n',
  expected = 'package a\n\nvar a = f(\n\t"яя😀 aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",\n\t"bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb",\n)\n',
  conformance = { command = "golines -w $PATH" },
}
