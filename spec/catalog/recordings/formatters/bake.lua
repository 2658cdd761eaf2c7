-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/mbake", "format", "--stdin" },
          code = 0,
          stdin = "NAME:=яя😀\nall:\n    echo $(NAME)\n",
          stdout = "NAME := яя😀\nall:\n\techo $(NAME)"
        } }
    },
    digest = "d73e69b73c85",
    install = "pypi mbake==1.4.6",
    version = "1.4.6"
  } }
