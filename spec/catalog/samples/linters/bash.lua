return {
  install = { debian = { "bash" }, suite = "forky" },
  file = "sample.sh",
  input = 'echo ok\n\techo "яя😀"; fi\n',
  findings = { { line = 2, text = "fi", severity = "ERROR" } },
  conformance = { command = "bash -n $PATH" },
}
