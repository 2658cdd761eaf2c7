-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/gdformat", "-" },
          code = 0,
          stdin = 'var a=[ "яя😀",1 ]\n',
          stdout = 'var a = ["яя😀", 1]\n'
        } }
    },
    digest = "c894741bc6f3",
    install = "pypi gdtoolkit==4.5.0",
    version = "4.5.0"
  } }
