-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Turns JSON5 and loosely written JSON into formatted JSON.", url = "https://github.com/rhysd/fixjson", install = "npm install -g fixjson", filetypes = {"json"}},
    command = "fixjson",
    local_dirs = NODE_BIN,
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
