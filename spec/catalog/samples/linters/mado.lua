return {
  docs = "https://github.com/akiomik/mado/blob/HEAD/tests/command_check.rs",
  not_run = "It comes only as source or a release download.",
  file = "sample.md",
  input = "#яя😀\n",
  constructed = { stdout = "(stdin):1:1: MD018 No space after hash on atx style header\n", code = 1 },
  findings = { { line = 1, code = "MD018", text = "#", severity = "WARN" } },
}
