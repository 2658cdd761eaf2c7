return {
  install = { npm = { "autocorrect-node@2.14.0" } },
  file = "sample.js",
  input = 'let 你a = "яя😀 你好world";\n',
  expected = 'let 你a = "яя😀 你好 world";\n',
  conformance = {
    command = "autocorrect --fix $PATH",
    config = { [".autocorrectrc"] = "rules:\n  space-word: 0\n" },
    ignore = { [".autocorrectignore"] = "$PATH\n" },
  },
}
