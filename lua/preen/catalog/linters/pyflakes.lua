-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local readLines = fromPattern(
    "^(%S-):(%d+):(%d*):? (.+)$",
    {"file", "line", "column", "message"},
    function(finding) return vim.startswith(finding.message, "undefined name") and __TS__ObjectAssign({}, finding, {severity = 1}) or finding end
)
local function quotesSource(output)
    return matches(output, "\n%s*%^%s*$")
end
local function asSyntaxError(finding)
    return __TS__ObjectAssign({}, finding, {severity = 1, positions = {unit = "codepoint"}})
end
____exports.default = {
    meta = {description = "Finds unused and undefined names in Python.", url = "https://github.com/PyCQA/pyflakes", install = "pipx install pyflakes", filetypes = {"python"}},
    command = "pyflakes",
    stream = "both",
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    positions = {unit = "byte", line_breaks = {"\r"}},
    parser = function(output)
        local ____opt_0 = readLines(output)
        return ____opt_0 and __TS__ArrayMap(
            readLines(output),
            function(____, finding) return quotesSource(output) and asSyntaxError(finding) or finding end
        )
    end,
    auto = {job = "lint", order = 3, commands = {"pyflakes"}}
}
return ____exports
