-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Typst.", url = "https://github.com/typstyle-rs/typstyle", filetypes = {"typst"}},
    command = "typstyle",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
