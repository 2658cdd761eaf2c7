-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/golines" },
          code = 0,
          stdin = 'package a\n\nvar a = f("яя😀 aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb")\n',
          stdout = 'package a\n\nvar a = f(\n\t"яя😀 aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",\n\t"bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb",\n)\n'
        } }
    },
    digest = "dc2784096d01",
    install = "go github.com/segmentio/golines@v0.13.0",
    version = "0.13.0"
  } }
