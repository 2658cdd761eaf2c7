-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Indents Fortran.", url = "https://github.com/wvermin/findent", filetypes = {"fortran"}},
    command = "findent",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
