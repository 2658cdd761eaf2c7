return {
  install = { pypi = { "pyink==26.5.1" } },
  file = "sample.py",
  input = 'x=[ "яя😀",1 ]\n',
  expected = 'x = ["яя😀", 1]\n',
}
