-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local fromJsonLines = ____json.fromJsonLines
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____go_2Dpackage = require("preen.catalog.shared.go-package")
local goPackageOrFile = ____go_2Dpackage.goPackageOrFile
local readCompilerOutput = fromPattern(
    "^(.-):(%d+):(%d+): (.+)$",
    {"file", "line", "column", "message"},
    function(finding) return __TS__ObjectAssign({}, finding, {code = "compile", severity = 1}) end
)
local function findingsOf(____bindingPattern0)
    local ____end
    local location
    local message
    local severity
    local code
    code = ____bindingPattern0.code
    severity = ____bindingPattern0.severity
    message = ____bindingPattern0.message
    location = ____bindingPattern0.location
    ____end = ____bindingPattern0["end"]
    if location.file == "" then
        return readCompilerOutput(message)
    end
    local ends = (____end == nil or ____end.line == 0) and ({}) or ({end_line = ____end.line, end_column = ____end.column})
    if code == "compile" then
        return {__TS__ObjectAssign({}, location, {code = code, message = message, severity = 1})}
    end
    return {__TS__ObjectAssign({}, location, ends, {code = code, message = message, severity = severity, url = "https://staticcheck.dev/docs/checks/#" .. code})}
end
____exports.default = {
    meta = {description = "Finds bugs, needless code and style slips in Go.", url = "https://staticcheck.dev/", filetypes = {"go"}},
    command = "staticcheck",
    args = function(_self, ctx) return {
        "-f",
        "json",
        goPackageOrFile(ctx)
    } end,
    stdin = false,
    root_markers = {"go.mod"},
    executes_code = true,
    positions = {unit = "byte"},
    severities = {error = 2, warning = 3, ignored = 4},
    parser = fromJsonLines(function(problem) return findingsOf(problem) end),
    auto = {commands = {"staticcheck"}, hooks = {"dominikh/staticcheck-action"}, configs = {"staticcheck.conf"}}
}
return ____exports
