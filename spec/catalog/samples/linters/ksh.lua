return {
  install = { debian = { "ksh93u+m" }, suite = "forky" },
  file = "sample.ksh",
  input = 'echo `date`\n\techo "яя😀"; fi\n',
  findings = { { line = 2, text = "fi", severity = "ERROR" } },
  conformance = { command = "ksh -n $PATH" },
}
