return {
  docs = "https://github.com/gleam-lang/gleam/blob/03852d0852775451e93811e20d49866e64147f81/compiler-cli/src/format.rs",
  not_run = "It comes only as source or a release download.",
  file = "sample.gleam",
}
