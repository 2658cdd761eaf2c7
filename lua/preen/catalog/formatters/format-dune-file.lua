-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats dune files.", url = "https://github.com/ocaml/dune", filetypes = {"dune"}},
    command = "dune",
    args = {"format-dune-file"},
    root_markers = {"dune-project"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
