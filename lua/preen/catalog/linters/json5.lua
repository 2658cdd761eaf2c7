-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks JSON5's syntax.", url = "https://json5.org/", install = "npm install -g json5", filetypes = {"json5"}},
    command = "json5",
    args = {"--validate"},
    stream = "stderr",
    local_dirs = NODE_BIN,
    executes_code = false,
    positions = {unit = "utf16"},
    severity = 1,
    parser = fromPattern("JSON5: (.+) at (%d+):(%d+)$", {"message", "line", "column"})
}
return ____exports
