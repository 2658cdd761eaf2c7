-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
____exports.default = {
    meta = {description = "Checks that a makefile is portable POSIX make.", url = "https://github.com/mcandre/unmake", install = "cargo install --locked unmake", filetypes = {"make"}},
    command = "unmake",
    args = {"$FILENAME"},
    stdin = false,
    executes_code = false,
    positions = {unit = "codepoint"},
    parser = fromPatterns({{pattern = "^(warning): (.-):?(%d*): ([%u_]+): (.+)$", groups = {
        "severity",
        "file",
        "line",
        "code",
        "message"
    }}, {pattern = "^(error): (.-):(%d+):(%d+) (.+)$", groups = {
        "severity",
        "file",
        "line",
        "column",
        "message"
    }}})
}
return ____exports
