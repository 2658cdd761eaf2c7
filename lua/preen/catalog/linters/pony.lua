-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
____exports.default = {
    meta = {description = "Reports the Pony compiler's errors in the file's package.", url = "https://github.com/ponylang/ponyc", filetypes = {"pony"}},
    command = "ponyc",
    args = {"--pass=verify"},
    stdin = false,
    cwd = ownFolder,
    stream = "stderr",
    exit_codes = {0, 255},
    executes_code = false,
    positions = {unit = "byte"},
    severity = 1,
    parser = fromPattern(
        "^%s*(.-):(%d+):(%d+): (.+)$",
        {"file", "line", "column", "message"},
        function(finding, line) return matches(line, "^%s") and __TS__ObjectAssign({}, finding, {severity = 3}) or finding end
    ),
    source = "ponyc"
}
return ____exports
