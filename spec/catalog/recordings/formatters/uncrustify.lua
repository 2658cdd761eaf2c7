-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/uncrustify", "-L", "1,2", "-l", "C" },
          code = 0,
          stdin = 'char *a="яя😀";\n',
          stdout = 'char *a = "яя😀";\n'
        } }
    },
    digest = "72a8a38d767a",
    install = "forky uncrustify",
    version = "0.78.1"
  } }
