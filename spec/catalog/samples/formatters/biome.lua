return {
  install = { { npm = { "@biomejs/biome@1.9.4" } }, { npm = { "@biomejs/biome@2.6.9" } } },
  file = "sample.js",
  options = { expandtab = true, shiftwidth = 4 },
  input = "if(a){b('яя😀')}\n",
  expected = 'if (a) {\n    b("яя😀");\n}\n',
  conformance = {
    command = "biome format --write $PATH",
    options = { expandtab = false, shiftwidth = 2 },
    config = {
      { ["biome.json"] = '{ "javascript": { "formatter": { "semicolons": "asNeeded" } } }' },
      { ["biome.json"] = '{ "javascript": { "formatter": { "quoteStyle": "single" } } }' },
    },
    by_path = {
      ["biome.json"] = '{ "overrides": [{ "includes": ["$PATH"], "formatter": { "indentStyle": "space" } }] }',
    },
    ignore = {
      { ["biome.json"] = '{ "files": { "includes": ["**", "!$PATH"] } }' },
      { ["biome.json"] = '{ "formatter": { "includes": ["**", "!$GLOB"] } }' },
    },
    per_install = {
      {
        by_path = {
          ["biome.json"] = '{ "overrides": [{ "include": ["$PATH"], "formatter": { "indentStyle": "space" } }] }',
        },
        ignore = { ["biome.json"] = '{ "files": { "ignore": ["$PATH"] } }' },
      },
    },
    broken = { ["biome.json"] = '{ "nope": 1 }' },
  },
}
