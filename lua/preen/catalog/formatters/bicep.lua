-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Bicep.", url = "https://github.com/Azure/bicep", filetypes = {"bicep", "bicep-params"}},
    command = "bicep",
    args = {"format", "--stdout", "$FILENAME"},
    stdin = false,
    read_output = function(stdout) return stdout end,
    root_markers = {"bicepconfig.json"},
    executes_code = false,
    changes = "layout"
}
return ____exports
