-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats SQL of many dialects.", url = "https://github.com/sql-formatter-org/sql-formatter", install = "npm install -g sql-formatter", filetypes = {"sql"}},
    command = "sql-formatter",
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".sql-formatter.json"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
