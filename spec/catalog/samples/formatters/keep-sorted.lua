return {
  docs = "https://github.com/google/keep-sorted/blob/HEAD/README.md",
  not_run = "Its Go module could not be fetched when this was last tried.",
  file = "sample.txt",
}
