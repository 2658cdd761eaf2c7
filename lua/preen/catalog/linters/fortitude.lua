-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local pythonKeys = ____ignore_2Dlists.pythonKeys
local function placeOf(____bindingPattern0)
    local ____end
    local location
    location = ____bindingPattern0.location
    ____end = ____bindingPattern0.end_location
    return {line = location and location.row, column = location and location.column, end_line = ____end and ____end.row, end_column = ____end and ____end.column}
end
local function toFinding(diagnostic)
    local ____diagnostic_8 = diagnostic
    local code = ____diagnostic_8.code
    local message = ____diagnostic_8.message
    local filename = ____diagnostic_8.filename
    local url = ____diagnostic_8.url
    local fix = ____diagnostic_8.fix
    local ____opt_9 = fix
    local edits = ____opt_9 and __TS__ArrayMap(
        fix and fix.edits,
        function(____, edit) return __TS__ObjectAssign(
            {},
            placeOf(edit),
            {replacement = edit.content}
        ) end
    )
    local ____temp_17
    if edits == nil then
        ____temp_17 = nil
    else
        ____temp_17 = {{title = fix and fix.message, safe = (fix and fix.applicability) == "safe", edits = edits}}
    end
    local fixes = ____temp_17
    return __TS__ObjectAssign(
        {},
        placeOf(diagnostic),
        {
            file = filename,
            code = code,
            url = url,
            message = message,
            fixes = fixes
        }
    )
end
____exports.default = {
    meta = {description = "Checks Fortran for bugs and dated style.", url = "https://github.com/PlasmaFAIR/fortitude", install = "pipx install fortitude-lint", filetypes = {"fortran"}},
    command = "fortitude",
    args = {
        "check",
        "--output-format",
        "json",
        "--no-fix",
        "--force-exclude",
        "$FILENAME"
    },
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config-file", names = {".fortitude.toml", "fortitude.toml", {file = "fpm.toml", pattern = "%[extra%.fortitude"}, {file = "pyproject.toml", pattern = "%[tool%.fortitude"}}},
    ignore_lists = {{
        files = {".fortitude.toml", "fortitude.toml", "fpm.toml", "pyproject.toml"},
        keys = pythonKeys({"check", "extra.fortitude.check", "tool.fortitude.check"}, {"exclude", "extend-exclude"}),
        syntax = "fnmatch-name",
        scope = "nearest"
    }},
    executes_code = false,
    positions = {unit = "codepoint"},
    severities = {E = 1},
    parser = fromJson(function(report) return collect(report, toFinding) end),
    auto = {commands = {"fortitude check"}, hooks = {"fortitude"}, configs = {"fortitude.toml", ".fortitude.toml"}}
}
return ____exports
