return {
  install = { npm = { "standard@17.1.2" } },
  file = "sample.js",
  input = "console.log('яя😀', missing)\nvar old = 1\nconsole.log(old)\n",
  findings = {
    { line = 1, code = "no-undef", text = "missing", severity = "ERROR" },
    { line = 2, code = "no-var", text = "var", severity = "WARN" },
  },
  conformance = {
    command = "standard $PATH",
    folder = "standard",
    files = { ["package.json"] = "{}\n" },
    config = { ["package.json"] = '{ "standard": { "globals": ["missing"] } }\n' },
    ignore = { ["package.json"] = '{ "standard": { "ignore": ["$PATH"] } }\n' },
  },
}
