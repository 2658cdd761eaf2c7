return {
  install = { { npm = { "stylelint@15.11.0" } }, { npm = { "stylelint@16.25.0" } } },
  file = "sample.css",
  files = {
    [".stylelintrc.json"] = '{ "rules": { "color-hex-length": "short", "length-zero-no-unit": [true, { "severity": "warning" }] } }',
  },
  input = 'a { content: "яя😀"; color: #ffffff }\nb { content: "яя😀"; top: 0px }\n',
  findings = {
    { line = 1, code = "color-hex-length", text = "#ffffff", severity = "ERROR" },
    { line = 2, code = "length-zero-no-unit", text = "px", severity = "WARN" },
  },
  conformance = {
    command = "stylelint -f json $PATH",
    folder = "stylelint -f json --allow-empty-input '**/*.css'",
    config = {
      { [".stylelintrc.json"] = '{ "rules": { "color-hex-length": "short" } }' },
      { [".stylelintrc.json"] = '{ "rules": { "length-zero-no-unit": true } }' },
    },
    by_path = {
      [".stylelintrc.json"] = '{ "rules": {}, "overrides": [{ "files": ["$PATH"], "rules": { "color-no-hex": true } }] }',
    },
    ignore = {
      { [".stylelintignore"] = "$PATH\n" },
      { [".stylelintrc.json"] = '{ "ignoreFiles": ["$GLOB"], "rules": { "color-no-hex": true } }' },
    },
    broken = { [".stylelintrc.json"] = '{ "extends": "nope" }' },
    noisy = {
      {
        [".stylelintrc.json"] = '{ "formatter": "verbose", "cache": true, "rules": { "color-hex-length": "short", "length-zero-no-unit": [true, { "severity": "warning" }] } }',
      },
      {
        [".stylelintrc.json"] = '{ "fix": true, "rules": { "color-hex-length": "short", "length-zero-no-unit": [true, { "severity": "warning" }] } }',
      },
    },
  },
}
