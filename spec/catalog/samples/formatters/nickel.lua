return {
  docs = "https://github.com/tweag/nickel/blob/HEAD/cli/src/format.rs",
  not_run = "It has no prebuilt package, and the tests do not compile its crate.",
  file = "sample.ncl",
}
