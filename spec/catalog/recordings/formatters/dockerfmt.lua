-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/dockerfmt", "--newline" },
          code = 0,
          stdin = 'from   scratch\nrun   echo   "яя😀"\n',
          stdout = 'FROM scratch\nRUN echo "яя😀"\n'
        } }
    },
    digest = "5ded25dbd7e2",
    install = "npm @reteps/dockerfmt@0.5.4",
    version = "0.5.4"
  } }
