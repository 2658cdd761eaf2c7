return {
  install = { pypi = { "typos==1.52.0" } },
  file = "sample.txt",
  input = "яя😀 teh end\n",
  findings = { { line = 1, text = "teh", severity = "WARN", fixed = "яя😀 the end\n" } },
  conformance = {
    command = "typos --format json $PATH",
    config = { ["typos.toml"] = '[default.extend-words]\nteh = "teh"\n' },
    by_path = { ["typos.toml"] = '[type.mine]\nextend-glob = ["$NAME"]\ncheck-file = false\n' },
    ignore = { ["typos.toml"] = '[files]\nextend-exclude = ["$PATH"]\n' },
  },
}
