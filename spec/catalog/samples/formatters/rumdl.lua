return {
  install = { npm = { "rumdl@0.2.75" } },
  file = "sample.md",
  input = "#  яя😀\n\ntext   \n\n\nmore\n",
  expected = "# яя😀\n\ntext\n\nmore\n",
  conformance = {
    command = "rumdl fmt --no-cache $PATH",
    ignore = { { [".rumdl.toml"] = '[global]\nexclude = ["$PATH"]\n' }, { [".markdownlintignore"] = "$PATH\n" } },
    noisy = { [".rumdl.toml"] = '[global]\noutput-format = "json"\n' },
    config = {
      { [".rumdl.toml"] = '[global]\ndisable = ["MD009"]\n' },
      { [".rumdl.toml"] = '[global]\ndisable = ["MD012"]\n' },
    },
    by_path = { [".rumdl.toml"] = '[per-file-ignores]\n"$PATH" = ["MD012"]\n' },
  },
}
