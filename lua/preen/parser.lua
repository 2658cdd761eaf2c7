-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
do
    local ____errorformat = require("preen.parsers.errorformat")
    ____exports.from_errorformat = ____errorformat.fromErrorformat
end
do
    local ____fields = require("preen.parsers.fields")
    ____exports.from_json = ____fields.fromFields
end
do
    local ____pattern = require("preen.parsers.pattern")
    ____exports.from_pattern = ____pattern.fromPattern
end
do
    local ____sarif = require("preen.parsers.sarif")
    ____exports.from_sarif = ____sarif.fromSarif
end
return ____exports
