return {
  install = {},
  file = "sample.txt",
  input = "clean\nяя😀 \t\n",
  findings = { { line = 2, text = " \t", severity = "WARN" } },
}
