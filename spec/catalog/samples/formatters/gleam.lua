return {
  install = { conda = { "gleam==1.14.0" } },
  file = "sample.gleam",
  input = 'pub fn main(){\n"яя😀"\n}\n',
  expected = 'pub fn main() {\n  "яя😀"\n}\n',
  conformance = { command = "gleam format $PATH" },
}
