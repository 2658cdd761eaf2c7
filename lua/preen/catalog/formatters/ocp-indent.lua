-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Indents OCaml.", url = "https://github.com/OCamlPro/ocp-indent", filetypes = {"ocaml"}},
    command = "ocp-indent",
    local_dirs = {"_opam/bin"},
    root_markers = {".ocp-indent"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
