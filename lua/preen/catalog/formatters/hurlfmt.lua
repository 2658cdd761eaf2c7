-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Hurl files.", url = "https://hurl.dev/", filetypes = {"hurl"}},
    command = "hurlfmt",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
