return {
  docs = "https://github.com/mistweaverco/kulala-fmt/blob/HEAD/README.md",
  not_run = "The npm registry that the tests use does not serve it.",
  file = "sample.http",
}
