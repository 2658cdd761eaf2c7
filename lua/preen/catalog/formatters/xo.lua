-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
____exports.default = {
    meta = {description = "Applies the fixes of XO's JavaScript and TypeScript style.", url = "https://github.com/xojs/xo", install = "npm install -g xo", filetypes = SCRIPT_FILETYPES},
    command = "xo",
    args = {"--fix", "--stdin", "--stdin-filename", "$FILENAME"},
    local_dirs = NODE_BIN,
    root_markers = {"xo.config.*", "package.json"},
    ignore_lists = {{files = {"package.json"}, keys = {"xo.ignores"}, syntax = "glob", for_auto = true}},
    executes_code = true,
    changes = "content",
    auto = {order = 3, commands = {"xo --fix"}}
}
return ____exports
