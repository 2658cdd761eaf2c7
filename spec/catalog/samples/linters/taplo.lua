return {
  install = { npm = { "@taplo/cli@0.7.0" } },
  file = "sample.toml",
  input = 'a = 1\nb = { key = "яя😀", key = 2 }\n',
  findings = { { line = 2, text = "key", severity = "ERROR", message = "conflicting keys: duplicate key" } },
  conformance = {
    command = "taplo lint --colors never --no-schema $PATH",
    folder = "taplo lint --colors never --no-schema",
    ignore = { [".taplo.toml"] = 'exclude = ["$GLOB"]\n' },
    broken = { { [".taplo.toml"] = "include = 1\n" }, { [".taplo.toml"] = "[rule\n" } },
    exceptions = { text = "preen gives it the text without the BOM, which the tool itself misreads." },
  },
}
