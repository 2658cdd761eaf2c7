return {
  install = { pypi = { "pangu==6.1.0" } },
  file = "sample.txt",
  input = "яя😀 中文abc中文\n\nsecond 第2行\n",
  expected = "яя😀 中文 abc 中文\n\nsecond 第 2 行\n",
  conformance = {
    command = "pangu --file $PATH",
  },
}
