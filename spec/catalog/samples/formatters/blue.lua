return {
  install = { pypi = { "blue==0.9.1" } },
  file = "sample.py",
  input = 'x=[ "яя😀",1 ]\n',
  expected = "x = ['яя😀', 1]\n",
}
