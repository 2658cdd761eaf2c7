-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/opa", "fmt" },
          code = 0,
          stdin = 'package a\nname:="яя😀"\n',
          stdout = 'package a\n\nname := "яя😀"\n'
        } }
    },
    digest = "f3960ed4937a",
    install = "go github.com/open-policy-agent/opa@v1.22.4",
    version = "1.22.4"
  } }
