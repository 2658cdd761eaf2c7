return {
  install = { pypi = { "pyproject-flake8==7.0.0" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "F821", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "pflake8 '--format=%(path)s:%(row)d:%(col)d:%(code)s:%(text)s' $PATH",
    config = { ["pyproject.toml"] = '[tool.flake8]\nextend-ignore = "F821"\n' },
    by_path = { ["pyproject.toml"] = '[tool.flake8]\nper-file-ignores = "$PATH:F821"\n' },
    ignore = { ["pyproject.toml"] = '[tool.flake8]\nexclude = "$PATH"\n' },
  },
}
