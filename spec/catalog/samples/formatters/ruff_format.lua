return {
  install = { debian = { "ruff" }, suite = "forky" },
  file = "sample.py",
  input = "a=['яя😀',1]\nb=['яя😀',2]\nc=3\n",
  expected = 'a = ["яя😀", 1]\nb = ["яя😀", 2]\nc = 3\n',
  range = { lines = { 2, 2 }, expected = "a=['яя😀',1]\nb = [\"яя😀\", 2]\nc=3\n" },
  conformance = {
    command = "ruff format $PATH",
    config = {
      { ["ruff.toml"] = 'format.quote-style = "single"\n' },
      { ["pyproject.toml"] = "[tool.ruff]\nline-length = 10\n" },
    },
    ignore = { { ["ruff.toml"] = 'extend-exclude = ["$PATH"]\n' }, { ["ruff.toml"] = 'format.exclude = ["$GLOB"]\n' } },
    broken = { ["ruff.toml"] = "nope = 1\n" },
    noisy = { ["ruff.toml"] = 'output-format = "github"\nshow-fixes = true\n' },
  },
}
