-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local withoutExtraNewline = ____printed_2Dtext.withoutExtraNewline
____exports.default = {
    meta = {description = "Sorts the keys of a package.json.", url = "https://github.com/keithamus/sort-package-json", install = "npm install -g sort-package-json", filetypes = {"json"}},
    command = "sort-package-json",
    args = {"--stdin"},
    local_dirs = NODE_BIN,
    condition = function(_self, ____bindingPattern0)
        local filename
        filename = ____bindingPattern0.filename
        return vim.fs.basename(filename) == "package.json"
    end,
    read_output = withoutExtraNewline,
    executes_code = false,
    changes = "content",
    side_effect_free = true
}
return ____exports
