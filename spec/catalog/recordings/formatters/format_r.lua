-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/R", "--no-echo", "--no-restore", "--no-save", "-e", "formatR::tidy_source(file('stdin'))" },
          code = 0,
          stdin = '# First\nflags<-c("яя😀",1+2)\n',
          stdout = '# First\nflags <- c("яя😀", 1 + 2)\n'
        } }
    },
    digest = "07874134b8e1",
    install = "forky r-cran-formatr",
    version = "1.14"
  } }
