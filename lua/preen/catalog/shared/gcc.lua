-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
function ____exports.takeTrailingCode(finding)
    local message, code = string.match(finding.message, "^(.-)%s+%[([%w%-+_.,=/]+)%]$")
    return (code == nil or message == nil) and finding or __TS__ObjectAssign({}, finding, {message = message, code = code})
end
____exports.gccParser = fromPatterns({{pattern = "^(.-):(%d+):(%d+): (%a[%a ]*): (.+)$", groups = {
    "file",
    "line",
    "column",
    "severity",
    "message"
}, refine = ____exports.takeTrailingCode}, {pattern = "^(.-):(%d+): (%a[%a ]*): (.+)$", groups = {"file", "line", "severity", "message"}, refine = ____exports.takeTrailingCode}})
return ____exports
