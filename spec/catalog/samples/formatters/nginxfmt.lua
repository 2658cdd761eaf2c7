return {
  install = { pypi = { "nginxfmt==1.4.0" } },
  file = "nginx.conf",
  input = 'server {\nreturn 200   "яя😀";\n}\n',
  expected = 'server {\n    return 200 "яя😀";\n}\n',
  conformance = {
    command = "nginxfmt $PATH",
  },
}
