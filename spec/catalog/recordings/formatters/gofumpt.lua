-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/gofumpt" },
          code = 0,
          stdin = 'package a\nfunc f() {\n\n\tprintln("яя😀")\n}\n',
          stdout = 'package a\n\nfunc f() {\n\tprintln("яя😀")\n}\n'
        } }
    },
    digest = "ae43012a58ee",
    install = "go mvdan.cc/gofumpt@v0.12.0",
    version = "0.12.0"
  } }
