return {
  install = { npm = { "@foundry-rs/forge@1.7.1" } },
  file = "Sample.sol",
  files = { ["foundry.toml"] = "[fmt]\ntab_width = 2\n" },
  input = 'contract A{string b=unicode"яя😀";}\n',
  expected = 'contract A {\n  string b = unicode"яя😀";\n}\n',
  conformance = {
    command = "forge fmt $PATH",
    config = { { ["foundry.toml"] = "[fmt]\ntab_width = 3\n" }, { ["foundry.toml"] = "[fmt]\ntab_width = 5\n" } },
    ignore = { ["foundry.toml"] = '[fmt]\nignore = ["$PATH"]\n' },
  },
}
