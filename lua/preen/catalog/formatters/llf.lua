-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Indents and wraps LaTeX.", url = "https://repo.or.cz/llf.git", filetypes = {"tex", "plaintex"}},
    command = "llf",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
