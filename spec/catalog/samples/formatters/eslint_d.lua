return {
  install = { npm = { "eslint_d@14.3.0", "eslint@9.39.5" } },
  stop = { "stop" },
  file = "sample.js",
  files = {
    ["package.json"] = "{}\n",
    ["eslint.config.js"] = 'module.exports = [{ rules: { "no-var": 2, "no-undef": 2 } }];\n',
  },
  input = 'export function f() {\n  var a = "яя😀";\n  return a + missing;\n}\n',
  expected = 'export function f() {\n  let a = "яя😀";\n  return a + missing;\n}\n',
  conformance = {
    exceptions = { syntax = "`--fix-to-stdout` drops the report, so only the linter shows the error." },
    command = "eslint --fix $PATH",
    noisy = { ["eslint.config.js"] = 'console.log("loaded"); module.exports = [{ rules: { "no-var": 2 } }];' },
  },
}
