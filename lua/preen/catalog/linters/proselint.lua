-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____suggestions = require("preen.catalog.shared.suggestions")
local suggestions = ____suggestions.suggestions
local function advised(place, code, ____bindingPattern0)
    local replacements
    local message
    message = ____bindingPattern0.message
    replacements = ____bindingPattern0.replacements
    if replacements == nil then
        replacements = {}
    end
    local words = type(replacements) == "string" and ({replacements}) or replacements
    return __TS__ObjectAssign(
        {},
        place,
        {
            code = code,
            message = message,
            fixes = suggestions(place, words)
        }
    )
end
local function findingOf(found)
    local ____found_0 = found
    local code = ____found_0.check_path
    local pos = ____found_0.pos
    local span = ____found_0.span
    return advised({line = pos[1], column = pos[2], end_column = pos[2] + span[2] - span[1]}, code, found)
end
local function olderFindingOf(found)
    local ____found_1 = found
    local code = ____found_1.check
    local line = ____found_1.line
    local column = ____found_1.column
    local extent = ____found_1.extent
    return advised({line = line, column = column, end_column = column + extent - 1}, code, found)
end
____exports.default = {
    meta = {description = "Checks English prose against editors' advice on usage.", url = "https://github.com/amperser/proselint", install = "pipx install proselint", filetypes = {
        "markdown",
        "text",
        "rst",
        "asciidoc",
        "tex"
    }},
    command = "proselint",
    args = function(_self, ctx) return contains(
        probe(ctx, {"--help"}),
        "--json"
    ) and ({"--json", "$FILENAME"}) or ({"check", "--output-format=json", "$FILENAME"}) end,
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = {"proselint.json", ".proselintrc.json"}},
    executes_code = false,
    positions = {unit = "codepoint"},
    parser = fromJson(function(____bindingPattern0)
        local result
        local data
        data = ____bindingPattern0.data
        result = ____bindingPattern0.result
        if data ~= nil then
            return collect(data.errors, olderFindingOf)
        end
        local file = unpack(
            __TS__ObjectValues(result or ({})),
            1,
            1
        )
        if result == nil or (file and file.error) ~= nil then
            return nil
        end
        return collect(file and file.diagnostics, findingOf)
    end)
}
return ____exports
