-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
____exports.default = {
    meta = {description = "Finds code smells in Kotlin.", url = "https://detekt.dev/", filetypes = {"kotlin"}},
    command = "detekt",
    args = {"--input", "$FILENAME"},
    stdin = false,
    default_config = {flag = "--config"},
    executes_code = false,
    exit_codes = {0, 2},
    positions = {unit = "utf16"},
    parser = fromPatterns({{pattern = "^([ewi]): (.-):(%d+):(%d+) (.+) %[(%S+)%]$", groups = {
        "severity",
        "file",
        "line",
        "column",
        "message",
        "code"
    }}, {pattern = "^(.-):(%d+):(%d+): (.+) %[(%S+)%]$", groups = {
        "file",
        "line",
        "column",
        "message",
        "code"
    }}}),
    auto = {commands = {"detekt"}, configs = {"detekt.yml", "config/detekt/detekt.yml"}}
}
return ____exports
