return {
  install = { { npm = { "@biomejs/biome@1.9.4" } }, { npm = { "@biomejs/biome@2.6.9" } } },
  file = "sample.js",
  files = { ["biome.json"] = "{}\n" },
  input = 'import b from "b";\nimport a from "a";\n\nlet c=a(b,"яя😀")\n',
  expected = 'import a from "a";\nimport b from "b";\n\nlet c=a(b,"яя😀")\n',
  conformance = {
    command = "biome check --write --formatter-enabled=false --linter-enabled=false $PATH",
    config = { ["biome.json"] = '{ "assist": { "actions": { "source": { "organizeImports": "off" } } } }' },
    ignore = {
      { ["biome.json"] = '{ "files": { "includes": ["**", "!$PATH"] } }' },
      { ["biome.json"] = '{ "assist": { "includes": ["**", "!$GLOB"] } }' },
    },
    broken = { ["biome.json"] = '{ "nope": 1 }' },
    per_install = {
      {
        config = {},
        by_path = {},
        ignore = {
          { ["biome.json"] = '{ "files": { "ignore": ["$PATH"] } }' },
          { ["biome.json"] = '{ "organizeImports": { "ignore": ["$PATH"] } }' },
        },
      },
    },
    by_path = {
      ["biome.json"] = '{ "overrides": [{ "includes": ["$PATH"], "assist": { "actions": { "source": { "organizeImports": "off" } } } }] }',
    },
  },
}
