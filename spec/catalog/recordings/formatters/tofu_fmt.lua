-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/tofu", "fmt", "-" },
          code = 0,
          stdin = 'locals {\na="яя😀"\n}\n',
          stdout = 'locals {\n  a = "яя😀"\n}\n'
        } }
    },
    digest = "049591c3834e",
    install = "conda opentofu==1.11.5",
    version = "1.11.5"
  } }
