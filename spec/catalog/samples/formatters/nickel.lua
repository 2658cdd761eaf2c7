return {
  install = { crates = { "nickel-lang-cli@1.18.0" }, crate_flags = { "--no-default-features", "--features=format" } },
  file = "sample.ncl",
  input = '{name="яя😀",size=1}\n',
  expected = '{ name = "яя😀", size = 1 }\n',
  conformance = { command = "nickel format $PATH" },
}
