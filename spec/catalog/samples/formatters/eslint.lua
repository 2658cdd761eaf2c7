return {
  install = { { debian = { "eslint" }, suite = "bookworm" }, { npm = { "eslint@10.17.0" } } },
  file = "sample.js",
  files = {
    [".eslintrc.json"] = '{ "root": true, "rules": { "no-undef": 2, "no-extra-semi": 1 } }\n',
    ["eslint.config.js"] = 'module.exports = [{ rules: { "no-undef": 2, "no-extra-semi": 1 } }];\n',
  },
  input = 'missing("яя😀");;\n',
  expected = 'missing("яя😀");\n',
  conformance = { command = "eslint --fix --format json $PATH" },
}
