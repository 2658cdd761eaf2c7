return {
  install = { pypi = { "typos==1.52.0" } },
  file = "sample.txt",
  input = "яя😀 teh end\n",
  findings = { { line = 1, text = "teh", severity = "WARN", fixed = "яя😀 the end\n" } },
}
