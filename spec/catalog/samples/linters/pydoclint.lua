return {
  install = { pypi = { "pydoclint==0.12.0" } },
  file = "sample.py",
  input = '# яя😀\ndef f(a: int):\n    """Do it.\n\n    Parameters\n    ----------\n    b : int\n        A number.\n    """\n',
  findings = { { line = 2, code = "DOC103", text = "def f(a: int):", severity = "WARN" } },
  conformance = {
    command = "pydoclint --show-filenames-in-every-violation-message true $PATH",
    config = { ["pyproject.toml"] = '[tool.pydoclint]\nstyle = "google"\nskip-checking-short-docstrings = false\n' },
    ignore = { ["pyproject.toml"] = '[tool.pydoclint]\nexclude = "$PATH"\n' },
  },
}
