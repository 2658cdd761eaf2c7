-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/fortitude", "check", "--fix-only", "--force-exclude", "--stdin-filename", "<project>/sample.f90", "-" },
          code = 0,
          stderr = "Fixed 1 error (1 additional fix available with `--unsafe-fixes`).\n",
          stdin = 'program p\n  print *, "яя😀", 1 .eq. 2\nend program p\n',
          stdout = 'program p\n  print *, "яя😀", 1 == 2\nend program p\n'
        } }
    },
    digest = "47d10de254db",
    install = "pypi fortitude-lint==0.10.0",
    version = "0.10.0"
  } }
