-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Haskell in one fixed style.", url = "https://github.com/tweag/ormolu", filetypes = {"haskell"}},
    command = "ormolu",
    args = {"--stdin-input-file", "$FILENAME"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {order = 2, commands = {"ormolu"}, configs = {".ormolu"}}
}
return ____exports
