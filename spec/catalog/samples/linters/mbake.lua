return {
  install = { pypi = { "mbake==1.4.6" } },
  file = "Makefile",
  input = "all:\n  echo яя😀\n",
  findings = { { line = 2, text = "echo яя😀", severity = "ERROR" } },
  conformance = {
    command = "COLUMNS=1000 mbake validate $PATH",
  },
}
