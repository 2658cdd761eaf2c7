-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local readFailures = fromFields({
    file = "Position.Start.Filename",
    line = "Position.Start.Line",
    column = "Position.Start.Column",
    end_line = "Position.End.Line",
    end_column = "Position.End.Column",
    severity = "Severity",
    code = "RuleName",
    message = "Failure"
})
____exports.default = {
    meta = {description = "Checks the style of Go.", url = "https://github.com/mgechev/revive", filetypes = {"go"}},
    command = "revive",
    args = {"-formatter", "json", "$FILENAME"},
    stdin = false,
    root_markers = {"revive.toml", "go.mod"},
    default_config = {flag = "-config"},
    executes_code = false,
    positions = {unit = "byte"},
    parser = function(output) return vim.trim(output) == "null" and ({}) or readFailures(output) end
}
return ____exports
