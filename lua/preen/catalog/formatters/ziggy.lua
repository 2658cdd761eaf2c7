-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Ziggy data files.", url = "https://github.com/kristoff-it/ziggy", filetypes = {"ziggy"}},
    command = "ziggy",
    args = {"fmt", "--stdin"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
