-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local CONFIG_NAMES = {"revive.toml", ".revive.toml"}
local function toFinding(____bindingPattern0)
    local End
    local Start
    local code
    local message
    local severity
    severity = ____bindingPattern0.Severity
    message = ____bindingPattern0.Failure
    code = ____bindingPattern0.RuleName
    Start = ____bindingPattern0.Position.Start
    End = ____bindingPattern0.Position.End
    local start = {file = Start.Filename, line = Start.Line, column = Start.Column, message = message}
    return code == "" and __TS__ObjectAssign({}, start, {severity = 1}) or __TS__ObjectAssign({}, start, {end_line = End.Line, end_column = End.Column, severity = severity, code = code})
end
local readFailures = fromJson(function(failures) return collect(failures, toFinding) end)
local ____temp_4 = {description = "Checks the style of Go.", url = "https://github.com/mgechev/revive", install = "go install github.com/mgechev/revive@latest", filetypes = {"go"}}
local function ____temp_5(_self, ____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    local ____opt_0 = findMarker(dirname, CONFIG_NAMES)
    local config = ____opt_0 and ____opt_0.path
    local ____array_2 = __TS__SparseArrayNew(unpack(config == nil and ({}) or ({"-config", config})))
    __TS__SparseArrayPush(____array_2, "-formatter", "json", "$RELATIVE_FILEPATH")
    return {__TS__SparseArraySpread(____array_2)}
end
local ____array_3 = __TS__SparseArrayNew(unpack(CONFIG_NAMES))
__TS__SparseArrayPush(____array_3, "go.mod")
____exports.default = {
    meta = ____temp_4,
    command = "revive",
    args = ____temp_5,
    stdin = false,
    root_markers = {__TS__SparseArraySpread(____array_3)},
    default_config = {flag = "-config", names = CONFIG_NAMES},
    executes_code = false,
    positions = {unit = "byte"},
    parser = function(output) return vim.trim(output) == "null" and ({}) or readFailures(output) end,
    auto = {commands = {"revive"}, configs = {"revive.toml"}}
}
return ____exports
