-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
____exports.default = {
    meta = {description = "Formats HTML.", url = "https://github.com/kristoff-it/superhtml", filetypes = {"html"}},
    command = "superhtml",
    args = function(_self, ____bindingPattern0)
        local filename
        filename = ____bindingPattern0.filename
        return {
            "fmt",
            __TS__StringEndsWith(filename, ".shtml") and "--stdin-super" or "--stdin"
        }
    end,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
