return {
  install = { debian = { "pydocstyle" }, suite = "forky" },
  file = "sample.py",
  input = '"""A module."""\n\n\ndef greet():\n    """Say яя😀"""\n',
  findings = { { line = 5, code = "D400", text = '"""Say яя😀"""', severity = "WARN" } },
  conformance = {
    command = "pydocstyle $PATH",
    config = {
      { [".pydocstyle"] = "[pydocstyle]\nconvention = google\n" },
      { ["pyproject.toml"] = '[tool.pydocstyle]\nadd-ignore = "D400"\n' },
    },
    ignore = { ["setup.cfg"] = "[pydocstyle]\nmatch = (?!$NAME).*\\.py\nmatch-dir = (?!$NAME)[^.].*\n" },
    broken = { ["setup.cfg"] = "[pydocstyle]\nconvention = nope\n" },
    noisy = { ["setup.cfg"] = "[pydocstyle]\nexplain = true\nsource = true\ncount = true\nverbose = true\n" },
  },
}
