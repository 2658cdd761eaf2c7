-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
____exports.default = {
    meta = {description = "Checks the markup of manual pages.", url = "https://mandoc.bsd.lv/", filetypes = {"nroff"}},
    command = "mandoc",
    args = {"-T", "lint", "-W", "style"},
    exit_codes = {
        0,
        1,
        2,
        3,
        4
    },
    executes_code = false,
    positions = {},
    severities = {STYLE = 4, UNSUPP = 2},
    parser = fromPatterns({{pattern = "^mandoc: (.-):(%d+):(%d+): (%u+): (.+)$", groups = {
        "file",
        "line",
        "column",
        "severity",
        "message"
    }}, {pattern = "^mandoc: (.-): (%u+): (.+)$", groups = {"file", "severity", "message"}}})
}
return ____exports
