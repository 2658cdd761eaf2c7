return {
  install = { pypi = { "djlint==1.49.9" } },
  file = "sample.html",
  input = 'яя😀 <img src="a.png">\n',
  findings = { { line = 1, code = "H013", text = "<", severity = "WARN" } },
  conformance = {
    command = "djlint --linter-output-format '{line}:{code}: {message}' $PATH",
    config = { [".djlintrc"] = '{ "ignore": "H013" }\n' },
    by_path = { [".djlintrc"] = '{ "per-file-ignores": { "$PATH": "H013" } }\n' },
    ignore = { [".djlintrc"] = '{ "extend_exclude": "$PATH" }\n' },
    noisy = {
      [".djlintrc"] = '{ "files": ["other.html"], "linter_output_format": "{code}" }\n',
      ["other.html"] = "<p>{%endif%}<img>\n",
    },
  },
}
