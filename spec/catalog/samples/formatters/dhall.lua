return {
  install = { debian = { "dhall" }, suite = "forky" },
  file = "sample.dhall",
  input = '{a="яя😀",b=1}\n',
  expected = '{ a = "яя😀", b = 1 }\n',
  conformance = { command = "dhall format $PATH" },
}
