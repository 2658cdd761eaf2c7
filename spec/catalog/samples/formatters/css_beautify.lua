return {
  install = { npm = { "js-beautify@2.0.3" } },
  file = "sample.css",
  files = { [".jsbeautifyrc"] = '{ "indent_size": 2 }\n' },
  input = 'a{content:"яя😀"}\n',
  expected = 'a {\n  content: "яя😀"\n}\n',
  conformance = {
    command = "css-beautify --editorconfig --replace $PATH",
    config = { { [".jsbeautifyrc"] = '{ "indent_size": 3 }\n' }, { [".jsbeautifyrc"] = '{ "indent_size": 5 }\n' } },
    by_path = { [".editorconfig"] = "[$PATH]\nindent_style = tab\n" },
    noisy = { [".jsbeautifyrc"] = '{ "indent_size": 2, "replace": true, "quiet": false }\n' },
  },
}
