-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats KCL.", url = "https://www.kcl-lang.io/docs/tools/cli/kcl/fmt", filetypes = {"kcl"}},
    command = "kcl",
    args = {"fmt", "$FILENAME"},
    stdin = false,
    executes_code = false,
    changes = "layout"
}
return ____exports
