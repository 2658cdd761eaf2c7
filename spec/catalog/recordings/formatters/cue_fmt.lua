-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/cue", "fmt", "-" },
          code = 0,
          stdin = 'a:   "яя😀"\n',
          stdout = 'a: "яя😀"\n'
        } }
    },
    digest = "9cc384339159",
    install = "conda cue==0.16.1",
    version = "0.16.1"
  } }
