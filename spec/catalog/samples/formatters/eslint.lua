return {
  install = { { debian = { "eslint" }, suite = "bookworm" }, { npm = { "eslint@10.17.0" } } },
  file = "sample.js",
  files = {
    [".eslintrc.json"] = '{ "root": true, "rules": { "no-undef": 2, "no-extra-semi": 1 } }\n',
    ["eslint.config.js"] = 'module.exports = [{ rules: { "no-undef": 2, "no-extra-semi": 1 } }];\n',
  },
  input = 'missing("яя😀");;\n',
  expected = 'missing("яя😀");\n',
  conformance = {
    files = { ["eslint.config.js"] = 'module.exports = [{ rules: { "no-undef": 2, "no-extra-semi": 1 } }];' },
    config = { ["eslint.config.js"] = 'module.exports = [{ rules: { quotes: [2, "single"] } }];' },
    by_path = { ["eslint.config.js"] = 'module.exports = [{ files: ["$PATH"], rules: { quotes: [2, "single"] } }];' },
    ignore = { ["eslint.config.js"] = 'module.exports = [{ ignores: ["$GLOB"] }, { rules: { "no-extra-semi": 1 } }];' },
    per_install = {
      {
        files = { [".eslintrc.json"] = '{ "root": true, "rules": { "no-undef": 2, "no-extra-semi": 1 } }' },
        config = { [".eslintrc.json"] = '{ "rules": { "quotes": [2, "single"] } }' },
        by_path = {
          [".eslintrc.json"] = '{ "overrides": [{ "files": ["$PATH"], "rules": { "quotes": [2, "single"] } }] }',
        },
        ignore = { [".eslintignore"] = "$PATH\n" },
      },
    },
    command = "eslint --fix --format json $PATH",
  },
}
