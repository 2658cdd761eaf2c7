return {
  install = { pypi = { "semgrep==1.185.0" } },
  file = "sample.py",
  files = {
    [".semgrep.yml"] = [[
rules:
  - { id: no-eval, pattern: eval($X), fix: parse($X), message: Parse it, languages: [python], severity: ERROR }
]],
  },
  input = 'print("яя😀", eval(text))\n',
  findings = {
    { line = 1, code = "no-eval", text = "eval(text)", severity = "ERROR", fixed = 'print("яя😀", parse(text))\n' },
  },
}
