return {
  install = { npm = { "js-beautify@2.0.3" } },
  file = "sample.js",
  files = { [".editorconfig"] = "[*.js]\nindent_style = space\nindent_size = 3\n" },
  input = 'if(a){b("яя😀")}\n',
  expected = 'if (a) {\n   b("яя😀")\n}\n',
  conformance = {
    command = "js-beautify --editorconfig --replace $PATH",
    config = { [".jsbeautifyrc"] = '{ "brace_style": "expand" }\n' },
    by_path = { [".editorconfig"] = "[$PATH]\nindent_style = tab\n" },
    noisy = { [".jsbeautifyrc"] = '{ "replace": true, "quiet": false }\n' },
  },
}
