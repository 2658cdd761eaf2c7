-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats JSON and sorts its keys.", url = "https://github.com/itchyny/gojq", filetypes = {"json"}},
    command = "gojq",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
