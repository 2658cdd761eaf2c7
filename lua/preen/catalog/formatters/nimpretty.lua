-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Nim with the compiler's own formatter.", url = "https://github.com/nim-lang/Nim", filetypes = {"nim"}},
    command = "nimpretty",
    args = {"$FILENAME"},
    stdin = false,
    executes_code = false,
    changes = "layout"
}
return ____exports
