return {
  install = { npm = { "@taplo/cli@0.7.0" } },
  file = "sample.toml",
  input = 'a=["яя😀",1]\n',
  expected = 'a = ["яя😀", 1]\n',
  conformance = {
    command = "taplo format $PATH",
    folder = "taplo format",
    config = {
      { [".taplo.toml"] = "[formatting]\ncompact_arrays = false\n" },
      { [".taplo.toml"] = "[formatting]\ncompact_entries = true\n" },
    },
    by_path = { [".taplo.toml"] = '[[rule]]\ninclude = ["$PATH"]\nformatting.compact_entries = true\n' },
    ignore = { { [".taplo.toml"] = 'exclude = ["$GLOB"]\n' } },
  },
}
