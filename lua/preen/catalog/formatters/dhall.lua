-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Dhall.", url = "https://dhall-lang.org/", filetypes = {"dhall"}},
    command = "dhall",
    args = {"format"},
    executes_code = false,
    changes = "content",
    side_effect_free = true
}
return ____exports
