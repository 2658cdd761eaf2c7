return {
  install = { npm = { "nginxbeautifier@1.0.19" } },
  version = { "false" },
  file = "nginx.conf",
  input = 'server {\nreturn 200   "яя😀";\n}\n',
  expected = 'server {\n\treturn 200 "яя😀";\n}\n',
  conformance = { command = "nginxbeautifier $PATH" },
}
