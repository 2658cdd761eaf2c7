return {
  install = { npm = { "eslint_d@14.3.0", "eslint@9.39.5" } },
  stop = { "stop" },
  files = { ["eslint.config.js"] = 'module.exports = [{ rules: { "no-undef": 2, "no-extra-semi": 1 } }];\n' },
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
    exceptions = {
      ignore = "Where a package has a flat config of its own, the `ignores` of the root's are not applied: that config is a program, and may leave out a package that lints itself.",
    },
    command = "eslint --format json $PATH",
    config = {
      { ["eslint.config.js"] = 'module.exports = [{ rules: { "no-undef": 1 } }];' },
      { ["eslint.config.js"] = 'module.exports = [{ rules: { "no-extra-semi": 2 } }];' },
    },
    by_path = { ["eslint.config.js"] = 'module.exports = [{ files: ["$PATH"], rules: { "no-undef": 1 } }];' },
    ignore = { ["eslint.config.js"] = 'module.exports = [{ ignores: ["$GLOB"] }, { rules: { "no-undef": 1 } }];' },
    noisy = {
      ["eslint.config.js"] = 'console.log("[config] loaded"); module.exports = [{ rules: { "no-undef": 2, "no-extra-semi": 1 } }];',
    },
    broken = { ["eslint.config.js"] = "module.exports = [{ rules: { nope: 2 } }];" },
  },
}
