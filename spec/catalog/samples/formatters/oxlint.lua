return {
  install = { npm = { "oxlint@1.97.0" } },
  file = "sample.js",
  files = { [".oxlintrc.json"] = '{ "rules": { "prefer-const": "warn", "no-alert": "error" } }\n' },
  input = 'let a = "яя😀";\nalert(a);\n',
  expected = 'const a = "яя😀";\nalert(a);\n',
  conformance = {
    command = "oxlint --fix $PATH",
    config = { [".oxlintrc.json"] = '{ "rules": { "prefer-const": "off" } }\n' },
    by_path = {
      [".oxlintrc.json"] = '{ "rules": { "prefer-const": "warn" }, "overrides": [{ "files": ["$PATH"], "rules": { "prefer-const": "off" } }] }\n',
    },
    ignore = {
      { [".oxlintrc.json"] = '{ "rules": { "prefer-const": "warn" }, "ignorePatterns": ["$PATH"] }\n' },
      { [".eslintignore"] = "$PATH\n" },
    },
  },
}
