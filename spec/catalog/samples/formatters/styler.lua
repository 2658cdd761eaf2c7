return {
  docs = "https://github.com/r-lib/styler/blob/HEAD/R/ui-styling.R",
  not_run = "It comes from CRAN.",
  file = "sample.R",
}
