return {
  docs = "https://github.com/candid82/joker/blob/HEAD/main.go",
  not_run = "It needs a build from source, which has not been tried.",
  file = "sample.clj",
}
