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
    digest = "587556f429ca",
    install = "conda packer==1.9.5",
    version = "1.9.5"
  } }
