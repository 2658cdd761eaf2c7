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
    digest = "ea11dbd28386",
    install = "conda opa==1.17.0",
    version = "1.17.0"
  } }
