return {
  install = { { debian = { "codespell" }, suite = "bookworm" }, { debian = { "codespell" }, suite = "forky" } },
  file = "sample.txt",
  input = "first line\n\tяя😀 a mispelled word\n",
  findings = {
    { line = 2, text = "mispelled", severity = "INFO", fixed = "first line\n\tяя😀 a misspelled word\n" },
  },
  conformance = {
    command = "codespell $PATH",
    config = { { [".codespellrc"] = "[codespell]\nignore-words-list = mispelled\n" } },
    ignore = {
      { [".codespellrc"] = "[codespell]\nskip = *.lock,./$PATH\n" },
      { ["setup.cfg"] = "[codespell]\nskip = $NAME\n" },
    },
    noisy = { [".codespellrc"] = "[codespell]\ncount =\nsummary =\ncontext = 1\nenable-colors =\n" },
  },
}
