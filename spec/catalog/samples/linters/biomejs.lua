return {
  install = { { npm = { "@biomejs/biome@1.9.4" } }, { npm = { "@biomejs/biome@2.6.9" } } },
  file = "sample.js",
  input = 'export function f(a) {\n\treturn "яя😀" + (a == 1);\n}\n',
  findings = { { line = 2, code = "lint/suspicious/noDoubleEquals", text = "==", severity = "ERROR" } },
  conformance = {
    command = "biome lint $PATH",
    config = {
      { ["biome.json"] = '{ "linter": { "rules": { "suspicious": { "noDoubleEquals": "warn" } } } }' },
      { ["biome.json"] = '{ "linter": { "rules": { "style": { "useTemplate": "off" } } } }' },
    },
    by_path = {
      ["biome.json"] = '{ "overrides": [{ "includes": ["$PATH"], "linter": { "rules": { "style": { "useTemplate": "off" } } } }] }',
    },
    ignore = { ["biome.json"] = '{ "files": { "includes": ["**", "!$PATH"] } }' },
    broken = { ["biome.json"] = '{ "nope": 1 }' },
    per_install = {
      {
        by_path = {
          ["biome.json"] = '{ "overrides": [{ "include": ["$PATH"], "linter": { "rules": { "style": { "useTemplate": "off" } } } }] }',
        },
        ignore = { ["biome.json"] = '{ "files": { "ignore": ["$PATH"] } }' },
      },
    },
  },
}
