return {
  install = {
    debian = { "r-cran-formatr" },
    suite = "forky",
    env = {
      RHOME = "$ROOT/usr/lib/R",
      R_LD_LIBRARY_PATH = "$ROOT/usr/lib/R/lib",
      R_LIBS_SITE = "$ROOT/usr/lib/R/site-library",
    },
    setup = 'cp "$RHOME/etc/Renviron.ucf" "$ROOT/etc/R/Renviron"',
  },
  version = { "false" },
  file = "sample.R",
  input = '# First\nflags<-c("яя😀",1+2)\n',
  expected = '# First\nflags <- c("яя😀", 1 + 2)\n',
  conformance = {
    command = "R --no-echo -e 'formatR::tidy_source(commandArgs(TRUE))' --args $PATH",
    config = { [".Rprofile"] = "options(formatR.comment = FALSE)\n" },
    exceptions = { broken = "The notice has R's complaint, which is too few words for the check to recognise." },
  },
}
