-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/terraform", "fmt", "-no-color", "-" },
          code = 0,
          stdin = 'locals {\na="яя😀"\n}\n',
          stdout = 'locals {\n  a = "яя😀"\n}\n'
        } }
    },
    digest = "a2daabf2ebd0",
    install = "conda terraform==1.5.7",
    version = "1.5.7"
  } }
