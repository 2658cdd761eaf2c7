-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/Rscript", "-e", "lintr::lint(commandArgs(TRUE)[1])", "<project>/sample.R" },
          code = 0,
          stdout = '<project>/sample.R:2:20: style: [infix_spaces_linter] Put spaces around all infix operators.\nflags <- c("яя😀", 1+2)\n                   ^\n'
        } }
    },
    digest = "636821b952ae",
    install = "forky r-cran-lintr",
    version = "3.4.0"
  } }
