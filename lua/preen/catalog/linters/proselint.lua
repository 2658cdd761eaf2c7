-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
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
local function findingOf(____bindingPattern0)
    local span
    local column
    local line
    local message
    local code
    code = ____bindingPattern0.check_path
    message = ____bindingPattern0.message
    line = ____bindingPattern0.pos[1]
    column = ____bindingPattern0.pos[2]
    span = ____bindingPattern0.span
    return {
        line = line,
        column = column,
        end_column = column + span[2] - span[1],
        code = code,
        message = message
    }
end
local function olderFindingOf(____bindingPattern0)
    local extent
    local column
    local line
    local message
    local code
    code = ____bindingPattern0.check
    message = ____bindingPattern0.message
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    extent = ____bindingPattern0.extent
    return {
        line = line,
        column = column,
        end_column = column + extent - 1,
        code = code,
        message = message
    }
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
    default_config = {flag = "--config", names = {"proselint.json"}},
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
