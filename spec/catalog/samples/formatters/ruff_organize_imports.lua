return {
  install = { debian = { "ruff" }, suite = "forky" },
  file = "sample.py",
  input = 'import sys\nimport os\n\nprint("яя😀")\n',
  expected = 'import os\nimport sys\n\nprint("яя😀")\n',
  conformance = {
    command = "ruff check --fix --select=I001 $PATH",
    config = {
      { ["ruff.toml"] = "lint.isort.lines-after-imports = 2\n" },
      { ["ruff.toml"] = 'lint.isort.force-to-top = ["sys"]\n' },
    },
    by_path = { ["ruff.toml"] = 'lint.per-file-ignores."$NAME" = ["I"]\n' },
    ignore = { ["ruff.toml"] = 'extend-exclude = ["$PATH"]\n' },
    noisy = { ["ruff.toml"] = 'output-format = "json"\nshow-fixes = true\n' },
    sibling = { input = "import mine\nimport yours\nimport os\n", files = { ["src/mine.py"] = "" } },
  },
}
