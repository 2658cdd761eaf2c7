local ESLINTRC = {
  files = { [".eslintrc.json"] = '{ "root": true, "rules": { "no-undef": 2, "no-extra-semi": 1 } }' },
  config = {
    { [".eslintrc.json"] = '{ "rules": { "no-undef": 1 } }' },
    { [".eslintrc.json"] = '{ "rules": { "no-extra-semi": 2 } }' },
  },
  by_path = { [".eslintrc.json"] = '{ "overrides": [{ "files": ["$PATH"], "rules": { "no-undef": 1 } }] }' },
  ignore = { [".eslintignore"] = "$PATH\n" },
  noisy = {
    [".eslintrc.js"] = 'console.log("[config] loaded"); module.exports = { root: true, rules: { "no-undef": 2, "no-extra-semi": 1 } };',
  },
  broken = { [".eslintrc.json"] = '{ "extends": "nope" }' },
}

return {
  install = {
    { debian = { "eslint" }, suite = "bookworm" },
    { npm = { "eslint@8.57.1" } },
    { npm = { "eslint@9.39.5" } },
    { npm = { "eslint@10.17.0" } },
  },
  files = {
    [".eslintrc.json"] = '{ "root": true, "rules": { "no-undef": 2, "no-extra-semi": 1 } }\n',
    ["eslint.config.js"] = 'module.exports = [{ rules: { "no-undef": 2, "no-extra-semi": 1 } }];\n',
  },
  file = "sample.js",
  input = 'function f() {\n\treturn "яя😀" + missing;;\n}\n',
  findings = {
    { line = 2, code = "no-undef", text = "missing", severity = "ERROR" },
    {
      line = 2,
      code = "no-extra-semi",
      text = ";",
      severity = "WARN",
      fixed = 'function f() {\n\treturn "яя😀" + missing;\n}\n',
    },
  },
  conformance = {
    command = "eslint --format json $PATH",
    config = {
      { ["eslint.config.js"] = 'module.exports = [{ rules: { "no-undef": 1 } }];' },
      { ["eslint.config.js"] = 'module.exports = [{ rules: { "no-extra-semi": 2 } }];' },
    },
    by_path = { ["eslint.config.js"] = 'module.exports = [{ files: ["$PATH"], rules: { "no-undef": 1 } }];' },
    ignore = { ["eslint.config.js"] = 'module.exports = [{ ignores: ["$GLOB"] }, { rules: { "no-undef": 1 } }];' },
    broken = { ["eslint.config.js"] = "module.exports = [{ rules: { nope: 2 } }];" },
    noisy = {
      ["eslint.config.js"] = 'console.log("[config] loaded"); module.exports = [{ rules: { "no-undef": 2, "no-extra-semi": 1 } }];',
    },
    per_install = { ESLINTRC, ESLINTRC },
    exceptions = {
      ignore = "Where a package has a flat config of its own, the `ignores` of the root's are not applied: that config is a program, and may leave out a package that lints itself.",
    },
  },
}
