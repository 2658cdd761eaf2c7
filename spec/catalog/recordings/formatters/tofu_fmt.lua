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
    digest = "d9b286f4d650",
    install = "go github.com/opentofu/opentofu/cmd/tofu@v1.12.6",
    version = "1.12.6"
  } }
