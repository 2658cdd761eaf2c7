return {
  install = { npm = { "jshint@2.13.6" } },
  file = "sample.js",
  input = 'function f() {\n\tf("яя😀"); debugger;\n}\n',
  findings = { { line = 2, code = "W087", text = "debugger", severity = "WARN" } },
  conformance = {
    command = "jshint --reporter unix --verbose $PATH",
    config = {
      { [".jshintrc"] = '{ "strict": true }\n' },
      { ["package.json"] = '{ "jshintConfig": { "debug": true } }\n' },
    },
    by_path = { [".jshintrc"] = '{ "overrides": { "$PATH": { "debug": true } } }\n' },
    ignore = { [".jshintignore"] = "$PATH\n" },
  },
}
