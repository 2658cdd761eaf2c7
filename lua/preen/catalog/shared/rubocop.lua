-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
____exports.rubocopFamily = {
    positions = {unit = "codepoint", end_inclusive = true},
    severities = {refactor = 4},
    parser = fromFields({
        items = "files.*.offenses",
        line = "location.start_line",
        column = "location.start_column",
        end_line = "location.last_line",
        end_column = "location.last_column",
        severity = "severity",
        code = "cop_name",
        message = "message"
    })
}
return ____exports
