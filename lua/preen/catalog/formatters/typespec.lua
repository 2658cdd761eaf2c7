-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
____exports.default = {
    meta = {description = "Formats TypeSpec.", url = "https://github.com/microsoft/typespec", install = "npm install -g @typespec/compiler", filetypes = {"typespec"}},
    command = "tsp",
    args = {"format", "$RELATIVE_FILEPATH"},
    stdin = false,
    tmpfile_format = ".preen.$RANDOM.tsp",
    real_path = function(_self, ____bindingPattern0)
        local filename
        filename = ____bindingPattern0.filename
        return matches(
            vim.fs.basename(filename),
            "^[%w_.-]+%.tsp$"
        )
    end,
    cwd = function(_self, ctx) return ctx.dirname end,
    local_dirs = NODE_BIN,
    executes_code = true,
    changes = "layout"
}
return ____exports
