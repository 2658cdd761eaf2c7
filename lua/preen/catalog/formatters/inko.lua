-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Inko.", url = "https://inko-lang.org/", filetypes = {"inko"}},
    command = "inko",
    args = {"fmt", "-"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
