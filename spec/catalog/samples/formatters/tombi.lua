return {
  install = { npm = { "tombi@0.11.7" }, env = { TOMBI_OFFLINE = "true" } },
  file = "sample.toml",
  input = 'a=["яя😀",1]\n',
  expected = 'a = ["яя😀", 1]\n',
  conformance = {
    command = "tombi format $PATH",
    folder = "tombi format",
    config = { ["tombi.toml"] = "[format.rules]\nline-width = 10\n" },
    by_path = { ["tombi.toml"] = '[[overrides]]\nfiles.include = ["$PATH"]\nformat.rules.line-width = 10\n' },
    ignore = { ["tombi.toml"] = '[files]\nexclude = ["$GLOB"]\n' },
  },
}
