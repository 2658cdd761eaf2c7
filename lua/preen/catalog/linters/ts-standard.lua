-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____standard = require("preen.catalog.shared.standard")
local standardFamily = ____standard.standardFamily
____exports.default = __TS__ObjectAssign({meta = {description = "Checks TypeScript against the Standard style.", url = "https://github.com/standard/ts-standard", install = "npm install -g ts-standard", filetypes = {"typescript", "typescriptreact"}}}, standardFamily, {
    command = "ts-standard",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    root_markers = {"tsconfig.eslint.json", "tsconfig.json"},
    ignore_lists = {{files = {"package.json"}, keys = {"ts-standard.ignore"}, syntax = "gitignore"}},
    executes_code = {{file = "package.json", pattern = "\"ts%-standard\"%s*:%s*{"}, "node_modules"}
})
return ____exports
