-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/nomad", "fmt", "-" },
          code = 0,
          stdin = 'job "a" {\nname="яя😀"\n}\n',
          stdout = 'job "a" {\n  name = "яя😀"\n}\n\n'
        } }
    },
    digest = "d7709933b687",
    install = "conda nomad==1.6.3",
    version = "1.6.3"
  } }
