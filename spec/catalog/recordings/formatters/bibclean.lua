-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/bibclean" },
          code = 0,
          stdin = '@misc{a,\nnote="яя😀",year=1999}\n',
          stdout = '@Misc{a,\n  note =         "яя😀",\n  year =         "1999",\n}\n'
        } }
    },
    digest = "5d7b8d9d54c0",
    install = "forky bibclean",
    version = "3.07"
  } }
