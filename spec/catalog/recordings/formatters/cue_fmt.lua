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
    digest = "0538cbdbcb16",
    install = "go cuelang.org/go/cmd/cue@v0.17.1",
    version = "0.17.1"
  } }
