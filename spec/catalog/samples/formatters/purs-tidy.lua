return {
  install = { npm = { "purs-tidy@0.11.1" } },
  file = "Sample.purs",
  filetype = "purescript",
  input = 'module Sample where\n\na   =  ["яя😀","b"]\n',
  expected = 'module Sample where\n\na = [ "яя😀", "b" ]\n',
  conformance = {
    command = "purs-tidy format-in-place $PATH",
    config = { { [".tidyrc.json"] = '{ "width": 10 }\n' }, { [".tidyrc.json"] = '{ "width": 10, "indent": 4 }\n' } },
  },
}
