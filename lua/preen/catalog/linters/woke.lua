-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJsonLines = ____json.fromJsonLines
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local ____suggestions = require("preen.catalog.shared.suggestions")
local suggestions = ____suggestions.suggestions
local function findingOf(____bindingPattern0)
    local message
    local ____end
    local start
    local rule
    rule = ____bindingPattern0.Rule
    start = ____bindingPattern0.StartPosition
    ____end = ____bindingPattern0.EndPosition
    message = ____bindingPattern0.Reason
    local place = {line = start.Line, column = start.Column, end_column = ____end.Column}
    return __TS__ObjectAssign(
        {},
        place,
        {
            severity = rule.Severity,
            code = rule.Name,
            message = message,
            fixes = suggestions(place, rule.Alternatives or ({}))
        }
    )
end
local readResults = fromJsonLines(function(file) return collect(file.Results, findingOf) end)
____exports.default = {
    meta = {description = "Finds non-inclusive wording in any text.", url = "https://docs.getwoke.tech/", filetypes = {"*"}},
    command = "woke",
    args = {"--stdin", "--output=json"},
    default_config = {flag = "--config", names = {".woke.yaml", ".woke.yml"}},
    executes_code = false,
    positions = {unit = "byte", base = 0},
    parser = function(output)
        local ____readResults_result_1 = readResults(output)
        if ____readResults_result_1 == nil then
            local ____contains_result_0
            if contains(output, "{") then
                ____contains_result_0 = nil
            else
                ____contains_result_0 = {}
            end
            ____readResults_result_1 = ____contains_result_0
        end
        return ____readResults_result_1
    end,
    ignore_lists = {
        ignoreFile(".wokeignore", "--no-ignore"),
        {files = {".woke.yaml", ".woke.yml"}, keys = {"ignore_files"}, syntax = "gitignore"}
    }
}
return ____exports
