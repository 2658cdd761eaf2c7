return {
  install = { debian = { "txtpbfmt" }, suite = "forky" },
  file = "sample.txtpb",
  filetype = "pbtxt",
  input = 'a {\nb:"яя😀"\n}\n',
  expected = 'a {\n  b: "яя😀"\n}\n',
  conformance = {
    command = "txtpbfmt $PATH",
    -- It never ends on some unbalanced brackets.
    syntax = 'a: "b\n',
  },
}
