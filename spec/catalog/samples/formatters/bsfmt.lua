return {
  install = { npm = { "brighterscript-formatter@1.8.2" } },
  file = "sample.brs",
  filetype = "brs",
  input = 'sub main()\na="яя😀"\nend sub\n',
  expected = 'sub main()\n    a = "яя😀"\nend sub\n',
  conformance = {
    command = "bsfmt --write $PATH",
    folder = "bsfmt --write",
    config = { ["bsfmt.json"] = '{ "indentSpaceCount": 2 }\n' },
    ignore = { ["bsfmt.json"] = '{ "files": ["**/*.brs", "!$GLOB"] }\n' },
    noisy = { ["bsfmt.json"] = '{ "files": ["other/*.brs"], "check": true }\n' },
  },
}
