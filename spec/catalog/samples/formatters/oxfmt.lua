return {
  install = { npm = { "oxfmt@0.80.0" } },
  file = "sample.js",
  input = "const a=['яя😀',1]\n",
  expected = 'const a = ["яя😀", 1];\n',
  conformance = {
    command = "oxfmt $PATH",
    config = { { [".oxfmtrc.json"] = '{ "semi": false }' }, { [".oxfmtrc.json"] = '{ "singleQuote": true }' } },
    by_path = { [".oxfmtrc.json"] = '{ "overrides": [{ "files": ["$PATH"], "options": { "semi": false } }] }' },
    ignore = { { [".oxfmtrc.json"] = '{ "ignorePatterns": ["$PATH"] }' }, { [".prettierignore"] = "$PATH\n" } },
  },
}
