return {
  docs = "https://github.com/gluon-lang/gluon/blob/HEAD/repl/src/main.rs",
  not_run = "It needs a long build from source, which has not been tried.",
  file = "sample.glu",
}
