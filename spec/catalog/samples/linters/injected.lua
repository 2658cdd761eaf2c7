return {
  install = {},
  file = "sample.md",
  override = { options = { lang_to_linters = { lua = { "trail_space" } } } },
  input = 'prose  \n\n> ```lua\n> x = "яя😀"  \n> ```\n',
  findings = { { line = 4, text = "  " } },
}
