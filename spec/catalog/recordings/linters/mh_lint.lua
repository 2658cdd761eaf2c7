-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/mh_lint", "--brief", "<project>/sample.m" },
          code = 1,
          stdout = "<project>/sample.m: warning: encoding error for cp1252, assuming utf-8 instead\n<project>/sample.m:1:18: check (low): ignored block comment: it must not be preceded by program text [ignored_block_comment]\nMISS_HIT Lint Summary: 1 file(s) analysed, 1 check(s), 1 warning(s)\n"
        } }
    },
    digest = "765de5832c7b",
    install = "pypi miss-hit==0.9.44",
    version = "0.9.44"
  } }
