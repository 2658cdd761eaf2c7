return {
  install = { debian = { "vulture" }, suite = "forky" },
  file = "package/sample.py",
  files = { ["pyproject.toml"] = "", ["main.py"] = "from package.sample import shared\n\nprint(shared)\n" },
  input = 'shared = "яя😀"; spare = 1\n',
  findings = { { line = 1, text = "spare", severity = "WARN" } },
  conformance = {
    command = "vulture .",
    config = { ["pyproject.toml"] = '[tool.vulture]\nignore_names = ["spare"]\n' },
    ignore = { ["pyproject.toml"] = '[tool.vulture]\nexclude = ["$PATH"]\n' },
    noisy = { ["pyproject.toml"] = "[tool.vulture]\nverbose = true\n" },
  },
}
