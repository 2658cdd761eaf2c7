-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats KDL.", url = "https://github.com/hougesen/kdlfmt", filetypes = {"kdl"}},
    command = "kdlfmt",
    args = {"format", "-"},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", position = 1, names = {"kdlfmt.kdl"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
