return {
  docs = "https://github.com/shurcooL/markdownfmt/blob/HEAD/main.go",
  not_run = "Its Go module could not be fetched when this was last tried.",
  file = "sample.md",
}
