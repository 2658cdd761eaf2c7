return {
  install = { { npm = { "rescript@11.1.4" }, npm_scripts = true }, { npm = { "rescript@12.2.0" } } },
  file = "Sample.res",
  files = { ["rescript.json"] = '{ "name": "sample", "sources": "." }\n' },
  input = 'let a=("яя😀",1)\n',
  expected = 'let a = ("яя😀", 1)\n',
  conformance = {
    command = "rescript format $PATH",
    broken = { ["rescript.json"] = "{ nope\n" },
  },
}
