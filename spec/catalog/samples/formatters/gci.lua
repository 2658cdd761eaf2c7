return {
  docs = "https://github.com/daixiang0/gci/blob/HEAD/README.md",
  not_run = "It has to be compiled from its Go module, and no run is recorded yet.",
  file = "sample.go",
}
