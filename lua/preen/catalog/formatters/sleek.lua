-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats SQL.", url = "https://github.com/nrempel/sleek", install = "cargo install --locked sleek", filetypes = {"sql"}},
    command = "sleek",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
