return {
  install = { pypi = { "darker==3.0.0", "black==25.1.0" } },
  file = "sample.py",
  input = 'x=[ "яя😀",1 ]\n',
  expected = 'x = ["яя😀", 1]\n',
}
