return {
  install = { pypi = { "check-jsonschema==0.39.0" } },
  file = ".github/dependabot.yml",
  input = "# яя😀\nversion: 2\nupdates:\n- package-ecosystem: npm\n  directory: /\n  schedule:\n    interval: daily\n- package-ecosystem: pip\n  directory: /\n  schedule:\n    interval: sometimes\n",
  findings = { { line = 11, text = "interval", severity = "ERROR" } },
}
