return {
  install = { { npm = { "prettier@2.8.8" } }, { npm = { "prettier@3.10.3" } } },
  file = "sample.js",
  input = 'let a="яя😀😀😀😀😀"\nlet b=2\nlet c=3\n',
  expected = 'let a = "яя😀😀😀😀😀";\nlet b = 2;\nlet c = 3;\n',
  range = { lines = { 2, 2 }, expected = 'let a="яя😀😀😀😀😀"\nlet b = 2;\nlet c=3\n' },
  conformance = {
    command = "prettier --write $PATH",
    config = { { [".prettierrc"] = '{ "semi": false }' }, { [".prettierrc"] = '{ "singleQuote": true }' } },
    by_path = {
      { [".prettierrc"] = '{ "overrides": [{ "files": "$PATH", "options": { "semi": false } }] }' },
      { [".editorconfig"] = "[$NAME]\nmax_line_length = 10\n" },
    },
    ignore = { [".prettierignore"] = "$PATH\n" },
    noisy = { ["prettier.config.cjs"] = 'console.log("loaded"); module.exports = {};' },
    broken = { [".prettierrc"] = '{ "semi": "nope" }' },
  },
}
