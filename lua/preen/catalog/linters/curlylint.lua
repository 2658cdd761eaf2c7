-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local function refine(finding)
    if finding.code == "parse_error" or finding.code == "indent" then
        return finding
    end
    return __TS__ObjectAssign({}, finding, {line = (finding.line or 2) - 1, column = (finding.column or 1) - 1})
end
____exports.default = {
    meta = {description = "Checks HTML templates for syntax and accessibility mistakes.", url = "https://www.curlylint.org/", install = "pipx install curlylint", filetypes = {
        "htmldjango",
        "jinja",
        "twig",
        "liquid",
        "html"
    }},
    command = "curlylint",
    args = {"--format", "compact", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    default_config = {flag = "--config", names = {{file = "pyproject.toml", pattern = "%[tool%.curlylint"}}},
    ignore_lists = {{files = {"pyproject.toml"}, keys = {"tool.curlylint.exclude"}, syntax = "regex-rooted"}},
    executes_code = false,
    positions = {unit = "codepoint", base = 0, bom = "counted"},
    severities = {parse_error = 1},
    parser = fromPattern("^(.-):(%d+):(%d+): (.+) %(([%w_]+)%)$", {
        "file",
        "line",
        "column",
        "message",
        "code"
    }, refine)
}
return ____exports
