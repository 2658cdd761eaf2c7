return {
  install = { { debian = { "codespell" }, suite = "bookworm" }, { debian = { "codespell" }, suite = "forky" } },
  file = "sample.txt",
  input = "яя😀 a mispelled word\nthe ambigious wether stays\n",
  expected = "яя😀 a misspelled word\nthe ambiguous wether stays\n",
  conformance = {
    command = "codespell --write-changes $PATH",
    ignore = { [".codespellrc"] = "[codespell]\nskip = $NAME\n" },
    config = { [".codespellrc"] = "[codespell]\nignore-words-list = mispelled\n" },
    noisy = { [".codespellrc"] = "[codespell]\ncount =\nsummary =\nquiet-level = 0\n" },
  },
}
