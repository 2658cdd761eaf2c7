return {
  docs = "https://github.com/mistweaverco/kulala-fmt/blob/HEAD/README.md",
  not_run = "Its npm package could not be fetched when this was last tried.",
  file = "sample.http",
}
