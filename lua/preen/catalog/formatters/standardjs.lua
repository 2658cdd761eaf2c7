-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Corrects JavaScript to the Standard style.", url = "https://standardjs.com", install = "npm install -g standard", filetypes = {"javascript", "javascriptreact"}},
    command = "standard",
    args = {"--fix", "--stdin"},
    exit_codes = {0, 1},
    error_lines = {"Parsing error: "},
    local_dirs = NODE_BIN,
    root_markers = {"package.json"},
    ignore_lists = {{files = {"package.json"}, keys = {"standard.ignore"}, syntax = "gitignore"}},
    executes_code = {{file = "package.json", pattern = "\"standard\"%s*:%s*{"}, "node_modules/eslint-*"},
    side_effect_free = true,
    changes = "content",
    auto = {order = 3, commands = {"standard --fix"}}
}
return ____exports
