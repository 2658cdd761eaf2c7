-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local fromJsonLines = ____json.fromJsonLines
local ____typos = require("preen.catalog.formatters.typos")
local formatter = ____typos.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____suggestions = require("preen.catalog.shared.suggestions")
local suggestions = ____suggestions.suggestions
local function findingOf(____bindingPattern0)
    local corrections
    local typo
    local column
    local line
    local file
    file = ____bindingPattern0.path
    line = ____bindingPattern0.line_num
    column = ____bindingPattern0.byte_offset
    typo = ____bindingPattern0.typo
    corrections = ____bindingPattern0.corrections
    if corrections == nil then
        corrections = {}
    end
    local choices = table.concat(
        __TS__ArrayMap(
            corrections,
            function(____, word) return ("`" .. word) .. "`" end
        ),
        ", "
    )
    local message = #corrections == 0 and ("`" .. typo) .. "` is disallowed" or (("`" .. typo) .. "` should be ") .. choices
    if line == nil then
        return {file = file, message = "In the file's name, " .. message}
    end
    local place = {line = line, column = column, end_column = column + #typo}
    return __TS__ObjectAssign(
        {},
        place,
        {
            file = file,
            message = message,
            fixes = suggestions(place, corrections, #corrections == 1)
        }
    )
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Finds common misspellings in source code.", url = "https://github.com/crate-ci/typos", install = "pipx install typos", filetypes = {"*"}}},
    sameProgramAs(formatter),
    {
        args = {"--format=json", "--force-exclude", "$FILENAME"},
        stdin = false,
        exit_codes = {0, 2},
        positions = {unit = "byte", base = 0, line_breaks = {}},
        parser = fromJsonLines(function(message) return message.type == "typo" and ({findingOf(message)}) or ({}) end),
        fix = formatter,
        auto = {commands = {"typos"}, hooks = {"crate-ci/typos"}, configs = {"typos.toml", "_typos.toml", ".typos.toml", {file = "pyproject.toml", key = "tool.typos"}}}
    }
)
return ____exports
