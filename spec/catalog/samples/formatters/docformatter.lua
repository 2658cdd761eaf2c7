return {
  install = {
    { debian = { "python3-docformatter", "python3-lib2to3" }, suite = "bookworm" },
    { debian = { "python3-docformatter" }, suite = "forky" },
  },
  file = "sample.py",
  input = 'def f():\n    """\n    Say яя😀 twice\n    """\n    return 1\n',
  expected = 'def f():\n    """Say яя😀 twice."""\n    return 1\n',
  conformance = {
    command = "docformatter --in-place --recursive $PATH",
    config = { ["pyproject.toml"] = "[tool.docformatter]\nmake-summary-multi-line = true\n" },
    ignore = { ["pyproject.toml"] = '[tool.docformatter]\nexclude = ["$NAME"]\n' },
    noisy = { ["pyproject.toml"] = "[tool.docformatter]\nrecursive = true\ndiff = true\ncheck = true\n" },
    -- Version 1.4 reads no config.
    per_install = { { config = {}, ignore = {}, noisy = {} } },
  },
}
