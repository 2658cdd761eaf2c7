return {
  install = { pypi = { "curlylint==0.13.1" } },
  file = "sample.html",
  files = { ["pyproject.toml"] = "[tool.curlylint.rules]\nimage_alt = true\n" },
  input = 'яя😀 <img src="a.png">\n',
  findings = { { line = 1, code = "image_alt", text = "<" } },
  conformance = {
    command = "curlylint --format compact $PATH",
    ignore = { ["pyproject.toml"] = '[tool.curlylint]\nexclude = "$PATH"\n[tool.curlylint.rules]\nimage_alt = true\n' },
    broken = { ["pyproject.toml"] = "[tool.curlylint\n" },
  },
}
