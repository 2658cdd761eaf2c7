-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Indents VHDL.", url = "https://ghdl.github.io/ghdl/", filetypes = {"vhdl"}},
    command = "ghdl",
    args = {"fmt", "--std=08", "$FILENAME"},
    stdin = false,
    read_output = function(stdout) return stdout end,
    root_markers = {"work-obj08.cf"},
    executes_code = false,
    changes = "layout"
}
return ____exports
