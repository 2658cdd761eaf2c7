return {
  install = { npm = { "@ast-grep/cli@0.51.1" }, npm_scripts = true },
  file = "sample.js",
  files = {
    ["sgconfig.yml"] = "ruleDirs: [rules]\n",
    ["rules/log.yml"] = "id: log\nlanguage: JavaScript\nrule:\n  pattern: alert($A)\nfix: log($A)\n",
    ["rules/eval.yml"] = "id: eval\nlanguage: JavaScript\nseverity: error\nrule:\n  pattern: eval($A)\n",
  },
  input = 'alert("яя😀");\neval(a);\n',
  expected = 'log("яя😀");\neval(a);\n',
  conformance = {
    command = "ast-grep scan --update-all $PATH",
    config = {
      ["sgconfig.yml"] = "ruleDirs: [own]\n",
      ["own/say.yml"] = "id: say\nlanguage: JavaScript\nrule:\n  pattern: alert($A)\nfix: say($A)\n",
    },
    by_path = {
      ["rules/log.yml"] = 'id: log\nlanguage: JavaScript\nfiles: ["$PATH"]\nrule:\n  pattern: alert($A)\nfix: say($A)\n',
    },
  },
}
