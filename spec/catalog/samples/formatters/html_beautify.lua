return {
  install = { npm = { "js-beautify@2.0.3" } },
  file = "sample.html",
  input = "<div><p>яя😀</p></div>\n",
  expected = "<div>\n    <p>яя😀</p>\n</div>\n",
  conformance = {
    command = "html-beautify --editorconfig --replace $PATH",
    config = { { [".jsbeautifyrc"] = '{ "indent_size": 3 }\n' }, { [".jsbeautifyrc"] = '{ "indent_size": 5 }\n' } },
    by_path = { [".editorconfig"] = "[$PATH]\nindent_style = tab\n" },
    noisy = { [".jsbeautifyrc"] = '{ "replace": true, "quiet": false }\n' },
  },
}
