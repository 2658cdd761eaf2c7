return {
  install = { pypi = { "typos==1.52.0" } },
  file = "sample.txt",
  input = "яя😀 teh end\n",
  expected = "яя😀 the end\n",
}
