return {
  install = { npm = { "sort-package-json@3.7.1" } },
  file = "package.json",
  input = '{\n  "description": "яя😀",\n  "name": "sample"\n}\n',
  expected = '{\n  "name": "sample",\n  "description": "яя😀"\n}\n',
  conformance = { command = "sort-package-json $PATH" },
}
