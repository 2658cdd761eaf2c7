return {
  install = { npm = { "stylelint@16.25.0" } },
  file = "sample.css",
  files = { [".stylelintrc.json"] = '{ "rules": { "color-hex-length": "short", "block-no-empty": true } }\n' },
  input = 'a { content: "яя😀"; color: #ffffff; }\nb {}\n',
  expected = 'a { content: "яя😀"; color: #fff; }\nb {}\n',
  conformance = {
    command = "stylelint --fix $PATH",
    folder = "stylelint --fix --allow-empty-input '**/*.css'",
    config = { [".stylelintrc.json"] = '{ "rules": { "color-hex-length": "long" } }\n' },
    by_path = {
      [".stylelintrc.json"] = '{ "rules": { "color-hex-length": "short" }, "overrides": [{ "files": ["$PATH"], "rules": { "color-hex-length": "long" } }] }\n',
    },
    ignore = {
      { [".stylelintignore"] = "$PATH\n" },
      { [".stylelintrc.json"] = '{ "rules": { "color-hex-length": "short" }, "ignoreFiles": ["$GLOB"] }\n' },
    },
    noisy = {
      [".stylelintrc.json"] = '{ "rules": { "color-hex-length": "short" }, "formatter": "verbose", "cache": true }\n',
    },
  },
}
