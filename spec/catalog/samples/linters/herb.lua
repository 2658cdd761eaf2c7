return {
  install = { npm = { "@herb-tools/linter@0.10.4" } },
  file = "sample.html.erb",
  input = '<p>\n  яя😀 <img src="a.png">\n</p>\n',
  findings = { { line = 2, code = "html-img-require-alt", text = "img" } },
  conformance = {
    command = "herb-lint --no-timing --json $PATH",
    config = { [".herb.yml"] = "linter:\n  rules:\n    html-img-require-alt:\n      severity: hint\n" },
    by_path = { [".herb.yml"] = 'linter:\n  rules:\n    html-img-require-alt:\n      exclude: ["$GLOB"]\n' },
    ignore = { [".herb.yml"] = 'linter:\n  exclude: ["$GLOB"]\n' },
  },
}
