-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Tidies Haskell's imports, pragmas and records.", url = "https://github.com/haskell/stylish-haskell", filetypes = {"haskell"}},
    command = "stylish-haskell",
    root_markers = {".stylish-haskell.yaml", "*.cabal"},
    default_config = {flag = "--config", names = {".stylish-haskell.yaml"}},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = {order = 1, commands = {"stylish-haskell"}, configs = {".stylish-haskell.yaml"}}
}
return ____exports
