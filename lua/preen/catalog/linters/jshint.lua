-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Finds likely mistakes in JavaScript.", url = "https://jshint.com/", install = "npm install -g jshint", filetypes = {"javascript"}},
    command = "jshint",
    args = {
        "--reporter",
        "unix",
        "--verbose",
        "--extract",
        "auto",
        "$RELATIVE_FILEPATH"
    },
    stdin = false,
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".jshintrc", {file = "package.json", pattern = "\"jshintConfig\""}}},
    ignore_lists = {{files = {".jshintignore"}, syntax = "glob", unless_flags = {"--exclude-path"}}},
    executes_code = false,
    exit_codes = {0, 2},
    positions = {unit = "utf16", tab_width = 4, tab_stops = false},
    severities = {E = 1, I = 3},
    parser = fromPatterns({{pattern = "^(.-):(%d+):(%d+): (.+) %((%u%d+)%)$", groups = {
        "file",
        "line",
        "column",
        "message",
        "code"
    }}, {pattern = "^(.-):(%d+):(%d+): (.+)$", groups = {"file", "line", "column", "message"}}}),
    auto = {job = "lint", order = 3, commands = {"jshint"}, flags = {files = {"--config"}}}
}
return ____exports
