-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats Solidity.", url = "https://github.com/foundry-rs/foundry", install = "npm install -g @foundry-rs/forge", filetypes = {"solidity"}},
    command = "forge",
    args = {"fmt", "$FILENAME"},
    stdin = false,
    error_lines = {"^error: ", "^Error: "},
    local_dirs = NODE_BIN,
    root_markers = {"foundry.toml"},
    ignore_lists = {{files = {"foundry.toml"}, keys = {"fmt.ignore", "profile.default.fmt.ignore"}, syntax = "glob"}},
    executes_code = false,
    changes = "content"
}
return ____exports
