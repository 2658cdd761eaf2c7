-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Haskell in a configurable style.", url = "https://hackage.haskell.org/package/fourmolu", filetypes = {"haskell"}},
    command = "fourmolu",
    args = {"--stdin-input-file", "$FILENAME"},
    root_markers = {"fourmolu.yaml", ".fourmolu.yaml"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {commands = {"fourmolu"}, configs = {"fourmolu.yaml"}}
}
return ____exports
