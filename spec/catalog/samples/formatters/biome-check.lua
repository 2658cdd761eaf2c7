return {
  install = { { npm = { "@biomejs/biome@1.9.4" } }, { npm = { "@biomejs/biome@2.6.9" } } },
  file = "sample.js",
  files = { ["biome.json"] = "{}\n" },
  input = "let a='яя😀'\nalert(a)\n",
  expected = 'const a = "яя😀";\nalert(a);\n',
  conformance = {
    command = "biome check --write $PATH",
    config = {
      { ["biome.json"] = '{ "javascript": { "formatter": { "semicolons": "asNeeded" } } }' },
      { ["biome.json"] = '{ "javascript": { "formatter": { "quoteStyle": "single" } } }' },
    },
    by_path = {
      ["biome.json"] = '{ "overrides": [{ "includes": ["$PATH"], "linter": { "rules": { "style": { "useConst": "off" } } } }] }',
    },
    ignore = { ["biome.json"] = '{ "files": { "includes": ["**", "!$PATH"] } }' },
    broken = { ["biome.json"] = '{ "nope": 1 }' },
    per_install = {
      {
        by_path = {
          ["biome.json"] = '{ "overrides": [{ "include": ["$PATH"], "linter": { "rules": { "style": { "useConst": "off" } } } }] }',
        },
        ignore = { ["biome.json"] = '{ "files": { "ignore": ["$PATH"] } }' },
      },
    },
  },
}
