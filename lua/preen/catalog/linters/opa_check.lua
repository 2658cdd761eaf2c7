-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
____exports.default = {
    meta = {description = "Reports the parse and compile errors of Rego policies.", url = "https://www.openpolicyagent.org/", install = "go install github.com/open-policy-agent/opa@latest", filetypes = {"rego"}},
    command = "opa",
    args = {
        "check",
        "--strict",
        "--format",
        "json",
        "$FILENAME"
    },
    stdin = false,
    stream = "stderr",
    executes_code = false,
    positions = {unit = "codepoint"},
    severity = 1,
    parser = fromFields({
        items = "errors",
        file = "location.file",
        line = "location.row",
        column = "location.col",
        code = "code",
        message = "message"
    })
}
return ____exports
