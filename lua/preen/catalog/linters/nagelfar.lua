-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks the syntax of Tcl commands and their arguments.", url = "https://nagelfar.sourceforge.net/", filetypes = {"tcl"}},
    command = "nagelfar",
    args = {"-H", "$FILENAME"},
    stdin = false,
    stream = "both",
    root_markers = {".nagelfarrc"},
    exit_codes = {0, 1, 2},
    executes_code = false,
    positions = {},
    parser = fromPattern("^(.-): (%d+): ([EWN]) (.+)$", {"file", "line", "severity", "message"})
}
return ____exports
