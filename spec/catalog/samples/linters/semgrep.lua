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
  conformance = {
    command = "semgrep scan --config .semgrep.yml --metrics=off --disable-version-check --no-rewrite-rule-ids --json $PATH",
    config = {
      [".semgrep.yml"] = "rules:\n  - { id: no-print, pattern: print(...), message: Log it, languages: [python], severity: INFO }\n",
    },
    by_path = {
      [".semgrep.yml"] = "rules:\n  - { id: no-print, pattern: print(...), message: Log it, languages: [python], severity: INFO, paths: { include: [/$PATH] } }\n",
    },
    ignore = { [".semgrepignore"] = "$PATH\n" },
  },
}
