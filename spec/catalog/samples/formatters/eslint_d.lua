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
    command = "eslint --fix $PATH",
    config = { ["eslint.config.js"] = 'module.exports = [{ rules: { quotes: [2, "single"] } }];\n' },
    by_path = { ["eslint.config.js"] = 'module.exports = [{ files: ["$PATH"], rules: { quotes: [2, "single"] } }];\n' },
    ignore = { ["eslint.config.js"] = 'module.exports = [{ ignores: ["$GLOB"] }, { rules: { "no-var": 2 } }];\n' },
    exceptions = {
      ignore = "Where a package has a flat config of its own, the `ignores` of the root's are not applied.",
      syntax = "`--fix-to-stdout` hands back a text that it cannot parse without a word, so there is no notice.",
    },
  },
}
