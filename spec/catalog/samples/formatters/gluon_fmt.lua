return {
  docs = "https://github.com/gluon-lang/gluon/blob/HEAD/repl/src/main.rs",
  not_run = "It has no prebuilt package, and the tests do not compile its crate.",
  file = "sample.glu",
}
