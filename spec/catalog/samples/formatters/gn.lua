return {
  install = { debian = { "generate-ninja" }, suite = "forky" },
  file = "BUILD.gn",
  input = 'group("a"){deps=["яя😀"]}\n',
  expected = 'group("a") {\n  deps = [ "яя😀" ]\n}\n',
  conformance = { command = "gn format $PATH" },
}
