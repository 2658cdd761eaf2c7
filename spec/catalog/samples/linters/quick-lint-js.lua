return {
  install = { npm = { "quick-lint-js@3.2.0" }, npm_scripts = true },
  file = "sample.js",
  input = 'console.log("яя😀", missing);\n',
  findings = { { line = 1, code = "E0057", text = "missing", severity = "WARN" } },
  conformance = {
    command = "quick-lint-js $PATH",
    config = { ["quick-lint-js.config"] = '{ "globals": { "console": false, "missing": true } }\n' },
  },
}
