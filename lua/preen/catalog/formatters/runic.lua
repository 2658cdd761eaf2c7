-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Julia in one fixed style.", url = "https://github.com/fredrikekre/Runic.jl", filetypes = {"julia"}},
    command = "runic",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
