-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats D2 diagrams.", url = "https://github.com/terrastruct/d2", filetypes = {"d2"}},
    command = "d2",
    args = {"fmt", "$FILENAME"},
    stdin = false,
    executes_code = false,
    changes = "layout"
}
return ____exports
