return {
  install = {
    debian = { "r-cran-lintr" },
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
  input = '# First\nflags <- c("яя😀", 1+2)\n',
  findings = { { line = 2, code = "infix_spaces_linter", text = "+", severity = "HINT" } },
  conformance = {
    command = "Rscript -e 'lintr::lint(commandArgs(TRUE)[1])' $PATH",
    folder = "Rscript -e 'lintr::lint_dir()'",
    config = { [".lintr"] = "linters: list(line_length_linter(10))\n" },
    ignore = { [".lintr"] = 'exclusions: list("$PATH")\n' },
    exceptions = {
      ignore = "Its config is R, which preen does not read, so a package with a config of its own hides the exclusions above it.",
    },
  },
}
