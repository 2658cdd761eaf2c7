return {
  install = { debian = { "ruff" }, suite = "forky" },
  file = "sample.py",
  input = 'import os\n\nif True:\n\tprint("яя😀", missing)\nprint("яя😀", f"plain")\n',
  findings = {
    { line = 1, code = "F401", text = "os", severity = "WARN" },
    { line = 4, code = "F821", text = "missing", severity = "ERROR" },
    {
      line = 5,
      code = "F541",
      text = 'f"plain"',
      fixed = 'import os\n\nif True:\n\tprint("яя😀", missing)\nprint("яя😀", "plain")\n',
    },
  },
  conformance = {
    command = "ruff check --output-format json $PATH",
    config = {
      { ["ruff.toml"] = 'lint.select = ["F401"]\n' },
      { ["pyproject.toml"] = '[tool.ruff]\nlint.select = ["F821"]\n' },
    },
    by_path = { ["ruff.toml"] = 'lint.per-file-ignores."$PATH" = ["F401"]\n' },
    ignore = { { ["ruff.toml"] = 'extend-exclude = ["$PATH"]\n' }, { ["ruff.toml"] = 'lint.exclude = ["$GLOB"]\n' } },
    sibling = {
      input = "import near\nimport requests\n\nprint(near, requests)\n",
      files = { ["src/near.py"] = "", ["ruff.toml"] = 'lint.select = ["I001"]\n' },
    },
    broken = { ["ruff.toml"] = "nope = 1\n" },
    noisy = { ["ruff.toml"] = 'output-format = "github"\nfix = true\nfix-only = true\n' },
  },
}
