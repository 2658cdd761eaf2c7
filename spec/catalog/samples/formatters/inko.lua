return {
  docs = "https://github.com/inko-lang/inko/blob/HEAD/inko/src/command/fmt.rs",
  not_run = "It needs a long build from source, which has not been tried.",
  file = "sample.inko",
}
