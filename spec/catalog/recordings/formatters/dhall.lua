-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/dhall", "format" },
          code = 0,
          stdin = '{a="яя😀",b=1}\n',
          stdout = '{ a = "яя😀", b = 1 }\n'
        } }
    },
    digest = "ef5734a520e9",
    install = "forky dhall",
    version = "1.42.3"
  } }
