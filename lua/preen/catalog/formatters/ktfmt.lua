-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Kotlin.", url = "https://github.com/facebook/ktfmt", filetypes = {"kotlin"}},
    command = "ktfmt",
    args = {"-"},
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
