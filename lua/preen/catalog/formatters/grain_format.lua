-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Grain.", url = "https://grain-lang.org/docs/tooling/grain_cli#grain-format", filetypes = {"grain"}},
    command = "grain",
    args = {"format", "$FILENAME"},
    stdin = false,
    read_output = function(stdout) return stdout end,
    executes_code = false,
    changes = "layout"
}
return ____exports
