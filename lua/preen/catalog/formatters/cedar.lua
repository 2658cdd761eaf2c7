-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Cedar policies.", url = "https://github.com/cedar-policy/cedar", install = "cargo install --locked cedar-policy-cli", filetypes = {"cedar"}},
    command = "cedar",
    args = {"format"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
