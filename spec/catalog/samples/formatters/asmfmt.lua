return {
  install = { go = { "github.com/klauspost/asmfmt/cmd/asmfmt@v1.3.2" } },
  file = "sample.s",
  input = "// яя😀\nTEXT ·f(SB),$0\nRET\n",
  expected = "// яя😀\nTEXT ·f(SB), $0\n\tRET\n",
  conformance = {
    command = "asmfmt -w $PATH",
    exceptions = { text = "preen gives it the text without the BOM, which the tool itself misreads." },
  },
}
