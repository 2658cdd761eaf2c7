-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Jsonnet.", url = "https://github.com/google/go-jsonnet/tree/master/cmd/jsonnetfmt", filetypes = {"jsonnet"}},
    command = "jsonnetfmt",
    args = {"-"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
