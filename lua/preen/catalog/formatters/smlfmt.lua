-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Standard ML.", url = "https://github.com/shwestrick/smlfmt", filetypes = {"sml"}},
    command = "smlfmt",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
