return {
  install = { npm = { "tombi@0.11.7" }, env = { TOMBI_OFFLINE = "true" } },
  file = "sample.toml",
  input = 'a = { "яя😀" = 1, twice = 1, twice = 2 }\n',
  findings = { { line = 1, text = "twice", severity = "ERROR", message = "duplicate key: twice" } },
  conformance = {
    command = "tombi lint $PATH",
    input = 'a = { "яя😀" = 1, twice = 1, twice = 2 }\n"" = 1\n',
    config = { ["tombi.toml"] = '[lint.rules]\nkey-empty = "error"\n' },
    ignore = { ["tombi.toml"] = '[files]\nexclude = ["$GLOB"]\n' },
  },
}
