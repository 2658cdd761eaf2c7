return {
  docs = "https://github.com/kcl-lang/cli/blob/HEAD/cmd/kcl/commands/fmt.go",
  not_run = "It needs a long build from source, which has not been tried.",
  file = "sample.k",
}
