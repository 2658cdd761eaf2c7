-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats PureScript.", url = "https://github.com/natefaubion/purescript-tidy", install = "npm install -g purs-tidy", filetypes = {"purescript"}},
    command = "purs-tidy",
    args = {"format"},
    local_dirs = NODE_BIN,
    root_markers = {".tidyrc.json"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
