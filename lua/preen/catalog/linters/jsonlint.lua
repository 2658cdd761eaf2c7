-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks JSON's syntax.", url = "https://github.com/zaach/jsonlint", install = "npm install -g jsonlint", filetypes = {"json"}},
    command = "jsonlint",
    args = {"--compact"},
    stream = "stderr",
    local_dirs = NODE_BIN,
    executes_code = {".jsonlintrc.*js", "jsonlint.config.*"},
    positions = {unit = "utf16", base = 0},
    severity = 1,
    parser = fromPattern("line (%d+), col (%d+), (.+)$", {"line", "column", "message"})
}
return ____exports
