return {
  install = {
    npm = { "dprint@0.64.3", "@dprint/json@0.24.0" },
    npm_scripts = true,
    -- The user's own config, which names a plugin that needs no download.
    env = { DPRINT_CONFIG_DIR = "$ROOT" },
    setup = [[printf '{ "plugins": ["%s/@dprint/json/plugin.wasm"] }' "$NODE_MODULES" >"$ROOT/dprint.json"]],
  },
  file = "sample.json",
  input = '{"яя😀":[1,2]}\n',
  expected = '{ "яя😀": [1, 2] }\n',
  conformance = {
    command = "dprint fmt $PATH",
    folder = "dprint fmt",
    config = {
      { ["dprint.json"] = '{ "plugins": ["$NODE_MODULES/@dprint/json/plugin.wasm"], "lineWidth": 10 }' },
      {
        ["dprint.json"] = '{ "plugins": ["$NODE_MODULES/@dprint/json/plugin.wasm"], "lineWidth": 10, "useTabs": true }',
      },
    },
    ignore = { ["dprint.json"] = '{ "plugins": ["$NODE_MODULES/@dprint/json/plugin.wasm"], "excludes": ["$PATH"] }' },
  },
}
