-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/xmlformat", "-" },
          code = 0,
          stdin = "<a><b>яя😀</b></a>\n",
          stdout = "<a>\n  <b>яя😀</b>\n</a>"
        } }
    },
    digest = "cc5297e4e492",
    install = "pypi xmlformatter==0.2.9",
    version = "0.2.9"
  } }
