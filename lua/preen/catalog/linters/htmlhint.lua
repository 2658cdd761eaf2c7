-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Checks HTML for common mistakes.", url = "https://htmlhint.com/", install = "npm install -g htmlhint", filetypes = {"html"}},
    command = "htmlhint",
    args = {"stdin", "-f", "compact"},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", position = 1, names = {".htmlhintrc"}},
    executes_code = false,
    positions = {unit = "utf16"},
    rule_url = "https://htmlhint.com/rules/%s/",
    parser = fromPattern(
        "^.-: line (%d+), col (%d+), (%a+) %- (.+) %(([%w-]+)%)$",
        {
            "line",
            "column",
            "severity",
            "message",
            "code"
        },
        namedBy("name of %[ (%S+) %]", "attribute %[ (%S+) %]")
    ),
    auto = {commands = {"htmlhint"}, configs = {".htmlhintrc"}, flags = {files = {"-c", "--config"}}}
}
return ____exports
