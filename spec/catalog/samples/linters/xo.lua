return {
  install = { npm = { "xo@1.2.3" } },
  file = "sample.js",
  files = { ["package.json"] = "{}\n" },
  input = "export const a = ['яя😀', missing];\n",
  findings = { { line = 1, code = "no-undef", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "xo --reporter json $PATH",
    folder = "xo --reporter json",
    config = { ["xo.config.js"] = "module.exports = [{ rules: { 'no-undef': 'off' } }];\n" },
  },
}
