-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats HTML.", url = "https://github.com/kristoff-it/superhtml", filetypes = {"html"}},
    command = "superhtml",
    args = {"fmt", "--stdin"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
