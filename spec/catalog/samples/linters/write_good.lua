return {
  install = { npm = { "write-good@1.0.8" } },
  file = "sample.txt",
  input = "Hello.\nяя😀 the cat was stolen.\n",
  findings = { { line = 2, text = "was stolen", severity = "INFO" } },
  conformance = { command = "write-good --parse $PATH" },
}
