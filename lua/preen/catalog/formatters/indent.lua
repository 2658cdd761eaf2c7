-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats C with GNU Indent.", url = "https://www.gnu.org/software/indent/", filetypes = {"c"}},
    command = "indent",
    root_markers = {".indent.pro"},
    executes_code = false,
    changes = "layout"
}
return ____exports
