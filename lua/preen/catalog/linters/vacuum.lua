-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks OpenAPI descriptions against a ruleset.", url = "https://github.com/daveshanley/vacuum", filetypes = {"yaml", "json"}},
    command = "vacuum",
    args = {
        "report",
        "--no-pretty",
        "--no-style",
        "--stdin",
        "--stdout",
        "--base",
        "$DIRNAME"
    },
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", position = 1, names = {"vacuum.conf.*"}},
    executes_code = {"vacuum.conf", "vacuum.conf.*"},
    positions = {unit = "codepoint"},
    parser = fromFields({
        items = "resultSet.results",
        line = "range.start.line",
        column = "range.start.character",
        severity = "ruleSeverity",
        code = "ruleId",
        message = "message"
    })
}
return ____exports
