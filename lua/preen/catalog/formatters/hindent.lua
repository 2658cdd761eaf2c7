-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Haskell.", url = "https://github.com/mihaimaruseac/hindent", filetypes = {"haskell"}},
    command = "hindent",
    args = {"$FILENAME"},
    stdin = false,
    root_markers = {".hindent.yaml"},
    executes_code = false,
    changes = "layout"
}
return ____exports
