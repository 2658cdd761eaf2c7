return {
  install = { pypi = { "curlylint==0.13.1" } },
  file = "sample.html",
  files = { ["pyproject.toml"] = "[tool.curlylint.rules]\nimage_alt = true\n" },
  input = 'яя😀 <img src="a.png">\n',
  findings = { { line = 1, code = "image_alt", text = "<" } },
}
