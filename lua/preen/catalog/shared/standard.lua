-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____eslint = require("preen.catalog.shared.eslint")
local ESLINT_SUPPRESSION = ____eslint.ESLINT_SUPPRESSION
local function takeSuffixes(finding)
    local text, warnings = string.gsub(finding.message, " %(warning%)$", "")
    local message, rule = string.match(text, "^(.-) %(([^%s()]+)%)$")
    local severity = warnings > 0 and 2 or 1
    local ____finding_1 = finding
    local ____temp_2 = message or text
    local ____temp_0
    if rule == "null" then
        ____temp_0 = nil
    else
        ____temp_0 = rule
    end
    return __TS__ObjectAssign({}, ____finding_1, {message = ____temp_2, code = ____temp_0, severity = severity})
end
____exports.standardFamily = {
    positions = {unit = "utf16", line_breaks = {"\r", " ", " "}, bom = "skipped"},
    suppress = ESLINT_SUPPRESSION,
    parser = fromPattern("^%s+(.-):(%d+):(%d+): (.+)$", {"file", "line", "column", "message"}, takeSuffixes)
}
return ____exports
