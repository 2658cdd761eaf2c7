return {
  install = { debian = { "ruff" }, suite = "forky" },
  file = "sample.py",
  input = 'import os\nimport sys\n\nprint("яя😀", sys.argv, missing)\n',
  expected = 'import sys\n\nprint("яя😀", sys.argv, missing)\n',
  conformance = {
    command = "ruff check --fix $PATH",
    config = {
      { ["ruff.toml"] = 'lint.select = ["F401", "Q"]\nlint.flake8-quotes.inline-quotes = "single"\n' },
      { ["ruff.toml"] = 'lint.select = ["I"]\nlint.isort.lines-after-imports = 2\n' },
    },
    by_path = { ["ruff.toml"] = 'lint.per-file-ignores."$PATH" = ["F"]\n' },
    ignore = { ["ruff.toml"] = 'extend-exclude = ["$PATH"]\n' },
    broken = { ["ruff.toml"] = "nope = 1\n" },
    noisy = { ["ruff.toml"] = 'output-format = "json"\nshow-fixes = true\n' },
  },
}
