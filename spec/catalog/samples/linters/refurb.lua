return {
  install = { pypi = { "refurb==2.3.1" } },
  file = "sample.py",
  input = 'print("яя😀", int(0))\n',
  findings = { { line = 1, code = "FURB123", text = "int(0)", severity = "INFO" } },
  conformance = {
    command = "refurb --quiet $PATH",
    config = { ["pyproject.toml"] = '[tool.refurb]\nignore = ["FURB123"]\n' },
    by_path = { ["pyproject.toml"] = '[[tool.refurb.amend]]\npath = "$PATH"\nignore = ["FURB123"]\n' },
    noisy = { ["pyproject.toml"] = '[tool.refurb]\nformat = "github"\ncolor = true\n' },
  },
}
