return {
  install = { pypi = { "djlint==1.49.9" } },
  file = "sample.html",
  input = "<div>\n<p>яя😀</p>\n</div>\n",
  expected = "<div>\n    <p>яя😀</p>\n</div>\n",
  conformance = {
    command = "djlint --reformat $PATH",
    config = { [".djlintrc"] = '{ "indent": 2 }\n' },
    ignore = { [".djlintrc"] = '{ "extend_exclude": "$PATH" }\n' },
    noisy = {
      [".djlintrc"] = '{ "files": ["other.html"], "linter_output_format": "{code}" }\n',
      ["other.html"] = "<p>{%endif%}<img>\n",
    },
    exceptions = { ignore = "Only the exclusions of the nearest config count." },
  },
}
