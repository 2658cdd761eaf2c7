return {
  install = { debian = { "zsh" }, suite = "forky" },
  file = "sample.zsh",
  input = "echo start\necho яя😀; done\n",
  findings = { { line = 2, text = "done", severity = "ERROR" } },
  conformance = { command = "zsh -n $PATH" },
}
