-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/R", "--no-echo", "--no-restore", "--no-save", "-e", "styler::style_file(commandArgs(TRUE))", "--args", "<project>/.preen.001001001.sample.R" },
          code = 0,
          stdout = "Styling  1  files:\n <project>/.preen.001001001.sample.R ℹ \n──────────────────────────────────────────────────────────\nStatus\tCount\tLegend \n✔ \t0\tFile unchanged.\nℹ \t1\tFile changed.\n✖ \t0\tStyling threw an error.\n──────────────────────────────────────────────────────────\nPlease review the changes carefully!\n",
          wrote = {
            ["<project>/.preen.001001001.sample.R"] = 'a <- c("яя😀", 1)\n'
          }
        } }
    },
    digest = "3724508d1aa9",
    install = "conda r-styler==1.11.0",
    version = "1.11.0"
  } }
