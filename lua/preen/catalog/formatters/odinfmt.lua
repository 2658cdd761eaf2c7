-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Odin.", url = "https://github.com/DanielGavin/ols", filetypes = {"odin"}},
    command = "odinfmt",
    args = {"-stdin"},
    root_markers = {"odinfmt.json"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
