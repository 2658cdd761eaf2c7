return {
  install = { pypi = { "mojo==1.2.0" } },
  file = "sample.mojo",
  input = 'def main():\n    print( "яя😀",1 )\n',
  expected = 'def main():\n    print("яя😀", 1)\n',
  conformance = {
    command = "mojo format $PATH",
  },
}
