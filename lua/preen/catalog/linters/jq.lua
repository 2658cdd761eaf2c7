-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local function refine(finding)
    local ____finding_0 = finding
    local line = ____finding_0.line
    if line == nil then
        line = 1
    end
    local column = ____finding_0.column
    if column == nil then
        column = 0
    end
    local message = ____finding_0.message
    if column == 0 then
        return __TS__ObjectAssign({}, finding, {line = line - 1, column = math.huge})
    end
    return matches(message, "literal$") and __TS__ObjectAssign({}, finding, {column = column - 1}) or finding
end
____exports.default = {
    meta = {description = "Checks JSON's syntax with jq.", url = "https://jqlang.org/", filetypes = {"json"}},
    command = "jq",
    args = {"."},
    stream = "stderr",
    executes_code = false,
    positions = {},
    severity = 1,
    parser = fromPattern("parse error: (.+) at line (%d+), column (%d+)$", {"message", "line", "column"}, refine)
}
return ____exports
