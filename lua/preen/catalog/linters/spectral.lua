-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks OpenAPI, AsyncAPI and other JSON or YAML documents against a ruleset.", url = "https://github.com/stoplightio/spectral", install = "npm install -g @stoplight/spectral-cli", filetypes = {"yaml", "json"}},
    command = "spectral",
    args = {"lint", "-f", "json", "$FILENAME"},
    stdin = false,
    stream = "both",
    local_dirs = NODE_BIN,
    default_config = {flag = "--ruleset", position = 1, names = {".spectral.*", "spectral.*"}},
    executes_code = true,
    positions = {unit = "utf16", base = 0, line_base = 0},
    severities = {[0] = 1, [1] = 2, [2] = 3, [3] = 4},
    parser = fromFields({
        file = "source",
        line = "range.start.line",
        column = "range.start.character",
        end_line = "range.end.line",
        end_column = "range.end.character",
        severity = "severity",
        code = "code",
        message = "message",
        url = "documentationUrl"
    })
}
return ____exports
