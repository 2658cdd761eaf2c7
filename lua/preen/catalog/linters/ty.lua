-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ownPaths = ____ignore_2Dlists.ownPaths
local function findingOf(____bindingPattern0)
    local location
    local severity
    local description
    local code
    code = ____bindingPattern0.check_name
    description = ____bindingPattern0.description
    severity = ____bindingPattern0.severity
    location = ____bindingPattern0.location
    local ____temp_2 = location and location.positions or ({})
    local begin = ____temp_2.begin
    local ____end = ____temp_2["end"]
    local message = string.gsub(
        description,
        ("^" .. vim.pesc(code)) .. ": ",
        ""
    )
    local place = {line = begin and begin.line, column = begin and begin.column, end_line = ____end and ____end.line, end_column = ____end and ____end.column}
    return __TS__ObjectAssign({}, place, {file = location and location.path, severity = severity, code = code, message = message})
end
____exports.default = {
    meta = {description = "Checks Python's types with Astral's checker.", url = "https://docs.astral.sh/ty/", install = "pipx install ty", filetypes = {"python"}},
    command = "ty",
    args = {
        "check",
        "--output-format",
        "gitlab",
        "--force-exclude",
        "$FILENAME"
    },
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"ty.toml", "pyproject.toml"},
    default_config = {flag = "--config-file", position = 1, names = {"ty.toml", {file = "pyproject.toml", pattern = "%[tool%.ty[%].]"}}},
    ignore_lists = {
        {files = {"ty.toml"}, keys = {"src.exclude"}, syntax = "gitignore"},
        {files = {"pyproject.toml"}, keys = {"tool.ty.src.exclude"}, syntax = "gitignore"},
        ownPaths({"ty.toml"}, {"src.include"}),
        ownPaths({"pyproject.toml"}, {"tool.ty.src.include"})
    },
    executes_code = false,
    positions = {unit = "codepoint"},
    severities = {major = 1, minor = 2},
    rule_url = "https://docs.astral.sh/ty/reference/rules/#%s",
    parser = fromJson(function(report) return collect(report, findingOf) end),
    paths = {instead_of = {"$FILENAME"}, project = {}},
    auto = {
        job = "types",
        order = 2,
        commands = {"ty check"},
        hooks = {"ty"},
        configs = {"ty.toml", {file = "pyproject.toml", key = "tool.ty"}},
        packages = {"pypi:ty"}
    }
}
return ____exports
