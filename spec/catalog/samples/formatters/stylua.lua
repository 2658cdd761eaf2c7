return {
  install = { npm = { "@johnnymorganz/stylua-bin@2.5.2" } },
  file = "sample.lua",
  input = 'local a="яя😀😀😀"\nlocal b=2\nlocal c=3\n',
  expected = 'local a = "яя😀😀😀"\nlocal b = 2\nlocal c = 3\n',
  range = { lines = { 2, 2 }, expected = 'local a="яя😀😀😀"\nlocal b = 2\nlocal c=3\n' },
  conformance = {
    command = "stylua $PATH",
    config = {
      { ["stylua.toml"] = 'quote_style = "ForceSingle"\n' },
      { [".stylua.toml"] = 'line_endings = "Unix"\ncolumn_width = 8\n' },
    },
    by_path = { [".editorconfig"] = "[$NAME]\nquote_type = single\n" },
    ignore = { [".styluaignore"] = "$PATH\n" },
    broken = { ["stylua.toml"] = "nope = 1\n" },
  },
}
