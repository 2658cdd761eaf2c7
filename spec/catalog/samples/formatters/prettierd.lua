return {
  install = { npm = { "@fsouza/prettierd@0.26.2" } },
  file = "sample.js",
  input = 'let a="яя😀😀😀😀😀"\nlet b=2\nlet c=3\n',
  expected = 'let a = "яя😀😀😀😀😀";\nlet b = 2;\nlet c = 3;\n',
  range = { lines = { 2, 2 }, expected = 'let a="яя😀😀😀😀😀"\nlet b = 2;\nlet c=3\n' },
  stop = { "stop" },
  conformance = {
    command = "prettier --write $PATH",
    config = { { [".prettierrc"] = '{ "semi": false }' }, { [".prettierrc"] = '{ "singleQuote": true }' } },
    by_path = {
      { [".prettierrc"] = '{ "overrides": [{ "files": "$PATH", "options": { "semi": false } }] }' },
      { [".editorconfig"] = "[$NAME]\nmax_line_length = 10\n" },
    },
    ignore = { [".prettierignore"] = "$PATH\n" },
    broken = { [".prettierrc"] = '{ "semi": "nope" }' },
  },
}
