return {
  install = { npm = { "xo@1.2.3" } },
  file = "sample.js",
  files = { ["package.json"] = "{}\n" },
  input = 'export const a = "яя😀"\n',
  expected = "export const a = 'яя😀';\n",
  conformance = {
    command = "xo --fix $PATH",
    config = { ["xo.config.js"] = "module.exports = [{ semicolon: false }];\n" },
    exceptions = { syntax = "On standard input it prints the text unchanged, and no error." },
  },
}
