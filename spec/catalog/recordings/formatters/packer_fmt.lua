-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/packer", "fmt", "-" },
          code = 0,
          stdin = 'locals {\na="яя😀"\n}\n',
          stdout = 'locals {\n  a = "яя😀"\n}\n'
        } }
    },
    digest = "0a9b017d8c0a",
    install = "go github.com/hashicorp/packer@v1.9.5",
    version = "1.9.5"
  } }
