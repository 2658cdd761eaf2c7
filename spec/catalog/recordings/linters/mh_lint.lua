-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/mh_lint", "--brief", "--input-encoding=utf-8", "<project>/sample.m" },
          code = 0,
          stdout = "<project>/sample.m:1:18: check (low): ignored block comment: it must not be preceded by program text [ignored_block_comment]\nMISS_HIT Lint Summary: 1 file(s) analysed, 1 check(s)\n"
        } }
    },
    digest = "765de5832c7b",
    install = "pypi miss-hit==0.9.44",
    version = "0.9.44"
  } }
