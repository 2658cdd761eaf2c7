return {
  docs = "https://github.com/cedar-policy/cedar/blob/HEAD/cedar-policy-cli/src/command/format.rs",
  not_run = "It has no prebuilt package, and the tests do not compile its crate.",
  file = "sample.cedar",
}
