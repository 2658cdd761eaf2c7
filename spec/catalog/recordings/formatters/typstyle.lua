-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/typstyle" },
          code = 0,
          stdin = '#let a=("яя😀",1)\n',
          stdout = '#let a = ("яя😀", 1)\n'
        } }
    },
    digest = "82d52b5175b2",
    install = "crates typstyle@0.15.2",
    version = "0.15.2"
  } }
