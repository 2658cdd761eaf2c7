-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____ast_2Dgrep = require("preen.catalog.formatters.ast-grep")
local formatter = ____ast_2Dgrep.default
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local function fixesOf(____bindingPattern0)
    local offsets
    local replacement
    replacement = ____bindingPattern0.replacement
    offsets = ____bindingPattern0.replacementOffsets
    if replacement == nil or offsets == nil then
        return {}
    end
    local edit = {offset = offsets.start, end_offset = offsets["end"], positions = {unit = "byte"}, replacement = replacement}
    return {{safe = true, edits = {edit}}}
end
local function toFinding(match)
    local ____match_0 = match
    local file = ____match_0.file
    local start = ____match_0.range.start
    local ____end = ____match_0.range["end"]
    local code = ____match_0.ruleId
    local severity = ____match_0.severity
    local message = ____match_0.message
    local place = {line = start.line, column = start.column, end_line = ____end.line, end_column = ____end.column}
    return __TS__ObjectAssign(
        {},
        place,
        {
            file = file,
            code = code,
            severity = severity,
            message = message == "" and code or message,
            fixes = fixesOf(match)
        }
    )
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks code against the project's ast-grep rules.", url = "https://ast-grep.github.io/", install = "npm install -g @ast-grep/cli", filetypes = {"*"}}},
    sameProgramAs(formatter),
    {
        args = {"scan", "--json=compact", "$FILENAME"},
        stdin = false,
        temp_file = true,
        real_path = true,
        ignore_lists = {ignoreFile(".ignore", "--no-ignore")},
        positions = {unit = "codepoint", base = 0, line_base = 0},
        parser = fromJson(function(report) return collect(report, toFinding) end)
    }
)
return ____exports
