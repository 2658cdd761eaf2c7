-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
____exports.default = {
    meta = {description = "Checks a Gleam project for risky and unidiomatic code.", url = "https://github.com/pairshaped/glinter", filetypes = {"gleam"}},
    command = "gleam",
    args = {
        "run",
        "-m",
        "glinter",
        "--",
        "--format",
        "json"
    },
    stdin = false,
    root_markers = {"gleam.toml"},
    executes_code = true,
    error_lines = {"^Error: Failed to parse "},
    positions = {},
    parser = fromFields({
        items = "results",
        file = "file",
        line = "line",
        severity = "severity",
        code = "rule",
        message = "message"
    })
}
return ____exports
