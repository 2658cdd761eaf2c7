-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
____exports.default = {
    meta = {description = "Checks GitHub Actions workflows.", url = "https://github.com/rhysd/actionlint", filetypes = {"yaml"}},
    command = "actionlint",
    args = {
        "-format",
        "{{json .}}",
        "-stdin-filename",
        "$FILENAME",
        "-"
    },
    root_markers = {".github"},
    default_config = {flag = "-config-file", names = {".github/actionlint.yaml", ".github/actionlint.yml"}},
    executes_code = false,
    positions = {unit = "codepoint"},
    severity = 1,
    parser = fromFields({line = "line", column = "column", code = "kind", message = "message"})
}
return ____exports
