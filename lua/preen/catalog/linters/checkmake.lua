-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Checks Makefiles for missing and undeclared targets.", url = "https://github.com/checkmake/checkmake", filetypes = {"make"}},
    command = "checkmake",
    args = {"--format={{.LineNumber}}:{{.Rule}}:{{.Violation}}\n", "$FILENAME"},
    stdin = false,
    default_config = {flag = "--config", names = {"checkmake.ini"}},
    executes_code = false,
    exit_codes = "any",
    positions = {},
    parser = fromPattern(
        "^'*(%d+):([%w_]+):(.+)$",
        {"line", "code", "message"},
        namedBy("^Target \"(.-)\"")
    ),
    auto = {commands = {"checkmake"}, configs = {"checkmake.ini"}, flags = {files = {"--config"}}}
}
return ____exports
