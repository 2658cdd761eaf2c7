-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local repositoryRoot = ____markers.repositoryRoot
local ____paths = require("preen.util.paths")
local userPath = ____paths.userPath
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local GIT_PROGRAMS = ____code_2Dsigns.GIT_PROGRAMS
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local RULE_NAMES = {
    ".semgrep.yml",
    ".semgrep.yaml",
    "semgrep.yml",
    "semgrep.yaml",
    ".semgrep"
}
local function findRules(dirname)
    local found = findMarker(dirname, RULE_NAMES)
    local ____temp_2
    if (found and found.path) == userPath("~/.semgrep") then
        ____temp_2 = nil
    else
        ____temp_2 = found
    end
    return ____temp_2
end
local function rulesFor(____bindingPattern0, ____bindingPattern1)
    local options
    options = ____bindingPattern0.options
    local dirname
    dirname = ____bindingPattern1.dirname
    local ____temp_7
    if type(options and options.rules) == "string" then
        ____temp_7 = userPath(options.rules)
    else
        local ____opt_5 = findRules(dirname)
        ____temp_7 = ____opt_5 and ____opt_5.path
    end
    return ____temp_7
end
local function findingOf(____bindingPattern0)
    local fix
    local severity
    local message
    local ____end
    local start
    local file
    local code
    code = ____bindingPattern0.check_id
    file = ____bindingPattern0.path
    start = ____bindingPattern0.start
    ____end = ____bindingPattern0["end"]
    message = ____bindingPattern0.extra.message
    severity = ____bindingPattern0.extra.severity
    fix = ____bindingPattern0.extra.fix
    local place = {line = start.line, column = start.col, end_line = ____end.line, end_column = ____end.col}
    local ____temp_8
    if fix == nil then
        ____temp_8 = nil
    else
        ____temp_8 = {{
            safe = false,
            edits = {__TS__ObjectAssign({}, place, {replacement = fix})}
        }}
    end
    local fixes = ____temp_8
    return __TS__ObjectAssign(
        {},
        place,
        {
            file = file,
            code = code,
            severity = severity,
            message = vim.trim(message),
            fixes = fixes
        }
    )
end
____exports.default = {
    meta = {description = "Checks code against the project's own Semgrep rules, without the network: `.semgrep.yml`, `.semgrep/` or `options.rules`.", url = "https://semgrep.dev/docs/", install = "pipx install semgrep", filetypes = {"*"}},
    command = "semgrep",
    args = function(____self, ctx) return {
        "scan",
        "--config",
        rulesFor(____self, ctx) or "",
        "--metrics=off",
        "--disable-version-check",
        "--no-rewrite-rule-ids",
        "--json",
        "$FILENAME"
    } end,
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    options = {},
    cwd = function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        local ____opt_9 = findRules(dirname)
        return ____opt_9 and ____opt_9.folder or repositoryRoot(dirname)
    end,
    condition = function(____self, ctx) return rulesFor(____self, ctx) ~= nil end,
    ignore_lists = {ignoreFile(".semgrepignore")},
    executes_code = GIT_PROGRAMS,
    positions = {unit = "byte"},
    parser = fromJson(function(____bindingPattern0)
        local results
        results = ____bindingPattern0.results
        return collect(results, findingOf)
    end)
}
return ____exports
