-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____textlint = require("preen.catalog.shared.textlint")
local textlintProgram = ____textlint.textlintProgram
local function toFinding(____bindingPattern0, file)
    local fix
    local ____end
    local start
    local severity
    local message
    local code
    code = ____bindingPattern0.ruleId
    message = ____bindingPattern0.message
    severity = ____bindingPattern0.severity
    start = ____bindingPattern0.loc.start
    ____end = ____bindingPattern0.loc["end"]
    fix = ____bindingPattern0.fix
    local hasEnd = ____end.line > start.line or ____end.column > start.column + 1
    local ends = hasEnd and ({end_line = ____end.line, end_column = ____end.column}) or ({})
    local fixes = fix == nil and ({}) or ({{safe = true, edits = {{offset = fix.range[1], end_offset = fix.range[2], replacement = fix.text}}}})
    return __TS__ObjectAssign({file = file, line = start.line, column = start.column}, ends, {code = code, message = message, severity = severity, fixes = fixes})
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks prose against a project's rules.", url = "https://textlint.org/", install = "npm install -g textlint", filetypes = {"markdown", "text"}}},
    textlintProgram,
    {
        args = {
            "--format",
            "json",
            "--stdin",
            "--stdin-filename",
            "$FILENAME"
        },
        positions = {unit = "utf16"},
        severities = {[1] = 2, [2] = 1, [3] = 3},
        parser = fromJson(function(report) return __TS__ArrayFlatMap(
            report,
            function(____, ____bindingPattern0)
                local messages
                local filePath
                filePath = ____bindingPattern0.filePath
                messages = ____bindingPattern0.messages
                return collect(
                    messages,
                    function(message) return toFinding(message, filePath) end
                )
            end
        ) end),
        auto = {commands = {"textlint"}, configs = {".textlintrc", ".textlintrc.*"}, flags = {files = {"-c", "--config"}}}
    }
)
return ____exports
