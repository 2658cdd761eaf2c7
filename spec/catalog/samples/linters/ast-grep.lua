return {
  install = { npm = { "@ast-grep/cli@0.51.1" }, npm_scripts = true },
  file = "sample.js",
  files = {
    ["sgconfig.yml"] = "ruleDirs: [rules]\n",
    ["rules/no-log.yml"] = "id: no-log\nlanguage: js\nmessage: No logs\nseverity: warning\nrule: { pattern: log($A) }\nfix: trace($A)\n",
  },
  input = '// First\nf("яя😀", log(1));\n',
  findings = {
    { line = 2, code = "no-log", text = "log(1)", severity = "WARN", fixed = '// First\nf("яя😀", trace(1));\n' },
  },
  conformance = {
    command = "ast-grep scan --json $PATH",
    config = {
      ["sgconfig.yml"] = "ruleDirs: [own]\n",
      ["own/no-f.yml"] = "id: no-f\nlanguage: js\nmessage: No f\nrule: { pattern: f($$$A) }\n",
    },
    by_path = {
      ["rules/no-f.yml"] = "id: no-f\nlanguage: js\nmessage: No f\nrule: { pattern: f($$$A) }\nfiles: ['$GLOB']\n",
    },
    ignore = { [".ignore"] = "$PATH\n" },
  },
}
