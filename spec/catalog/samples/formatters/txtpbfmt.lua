return {
  install = { debian = { "txtpbfmt" }, suite = "forky" },
  file = "sample.txtpb",
  filetype = "pbtxt",
  input = 'a {\nb:"яя😀"\n}\n',
  expected = 'a {\n  b: "яя😀"\n}\n',
  conformance = {
    -- It never ends on CRLF, nor on some unbalanced brackets.
    command = "timeout 10 txtpbfmt $PATH",
    syntax = 'a: "b\n',
  },
}
