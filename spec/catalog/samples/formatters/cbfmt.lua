return {
  install = { crates = { "cbfmt@0.2.0" } },
  file = "sample.md",
  files = { [".cbfmt.toml"] = '[languages]\ntext = ["sort"]\n' },
  input = "# яя😀\n\n```text\nb\na\n```\n",
  expected = "# яя😀\n\n```text\na\nb\n```\n",
  conformance = {
    command = "cbfmt --write $PATH",
    config = { [".cbfmt.toml"] = '[languages]\ntext = ["tr a-z A-Z"]\n' },
  },
}
