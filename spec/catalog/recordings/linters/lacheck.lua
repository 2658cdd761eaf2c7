-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/lacheck", "sample.tex" },
          code = 0,
          stdout = '"sample.tex", line 2: Dots should be ellipsis "..."\n'
        } }
    },
    digest = "24e3fd804d9d",
    install = "forky lacheck",
    version = "1.26"
  } }
