-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Ruby in one fixed style.", url = "https://github.com/fables-tales/rubyfmt", filetypes = {"ruby"}},
    command = "rubyfmt",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
