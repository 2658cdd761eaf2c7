return {
  install = { pypi = { "djlint==1.49.9" } },
  file = "sample.html",
  input = 'яя😀 <img src="a.png">\n',
  findings = { { line = 1, code = "H013", text = "<", severity = "WARN" } },
}
