-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats Elm.", url = "https://github.com/avh4/elm-format", install = "npm install -g elm-format", filetypes = {"elm"}},
    command = "elm-format",
    args = {"--stdin"},
    local_dirs = NODE_BIN,
    root_markers = {"elm.json"},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = {standard = true, manifests = {"elm.json"}, commands = {"elm-format"}}
}
return ____exports
