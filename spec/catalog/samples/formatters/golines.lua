return {
  docs = "https://github.com/segmentio/golines/blob/HEAD/README.md",
  not_run = "It has to be compiled from its Go module, and no run is recorded yet.",
  file = "sample.go",
}
