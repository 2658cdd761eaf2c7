-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats TypeSpec.", url = "https://github.com/microsoft/typespec", install = "npm install -g @typespec/compiler", filetypes = {"typespec"}},
    command = "tsp",
    args = {"format", "$RELATIVE_FILEPATH"},
    stdin = false,
    tmpfile_format = ".preen.$RANDOM.tsp",
    cwd = function(_self, ctx) return ctx.dirname end,
    local_dirs = NODE_BIN,
    executes_code = true,
    changes = "layout"
}
return ____exports
