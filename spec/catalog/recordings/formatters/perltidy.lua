-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/perltidy", "--standard-error-output", "--nologfile" },
          code = 0,
          stdin = 'my @a=("яя😀",1);\n',
          stdout = 'my @a = ( "яя😀", 1 );\n'
        } }
    },
    digest = "d556345e5a33",
    install = "forky perltidy",
    version = "20250105"
  } }
