return {
  docs = "https://docs.trunk.io/docs/check-cli",
  not_run = "Its npm package downloads the program from its own site.",
  file = "sample.py",
}
