return {
  install = { pypi = { "panache-cli==3.17.1" } },
  file = "sample.qmd",
  input = "Title\n=====\n\n*   яя😀   *one*\n",
  expected = "# Title\n\n- яя😀 *one*\n",
  conformance = {
    command = "panache format $PATH",
    config = { ["panache.toml"] = "[format]\nline-width = 7\n" },
    ignore = { ["panache.toml"] = 'exclude = ["$GLOB"]\n' },
  },
}
