return {
  install = { debian = { "pyupgrade" }, suite = "forky" },
  file = "sample.py",
  input = 'a = u"яя😀"\nb = set([1, 2])\n',
  expected = 'a = "яя😀"\nb = {1, 2}\n',
  conformance = { command = "pyupgrade --exit-zero-even-if-changed $PATH" },
}
