-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____go_2Dpackage = require("preen.catalog.shared.go-package")
local goPackageOrFile = ____go_2Dpackage.goPackageOrFile
local CONFIG_NAMES = {".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json"}
local function outputFlags(help)
    if contains(help, "--out-format") then
        return {"--out-format=json"}
    end
    local paths = contains(help, "--path-mode") and ({"--path-mode=abs"}) or ({})
    return {
        "--output.json.path=stdout",
        "--output.text.path=",
        "--show-stats=false",
        unpack(paths)
    }
end
local function args(_, ctx)
    local always = {"--issues-exit-code=0", "--fix=false", "--allow-parallel-runners"}
    local ____array_0 = __TS__SparseArrayNew(
        "run",
        unpack(outputFlags(probe(ctx, {"run", "--help"})))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(always)
    )
    __TS__SparseArrayPush(
        ____array_0,
        goPackageOrFile(ctx)
    )
    return {__TS__SparseArraySpread(____array_0)}
end
local function toFinding(____bindingPattern0)
    local place
    local severity
    local message
    local code
    code = ____bindingPattern0.FromLinter
    message = ____bindingPattern0.Text
    severity = ____bindingPattern0.Severity
    place = ____bindingPattern0.Pos
    local ____temp_1
    if place.Column == 0 then
        ____temp_1 = nil
    else
        ____temp_1 = place.Column
    end
    local column = ____temp_1
    local ____place_Filename_3 = place.Filename
    local ____place_Line_4 = place.Line
    local ____column_5 = column
    local ____temp_2
    if severity == "" then
        ____temp_2 = nil
    else
        ____temp_2 = severity
    end
    return {
        file = ____place_Filename_3,
        line = ____place_Line_4,
        column = ____column_5,
        severity = ____temp_2,
        code = code,
        message = message
    }
end
____exports.default = {
    meta = {description = "Runs many Go linters at once.", url = "https://golangci-lint.run/", filetypes = {"go"}},
    command = "golangci-lint",
    args = args,
    stdin = false,
    source = "golangci-lint",
    root_markers = {"go.mod"},
    default_config = {flag = "--config", position = 1, names = CONFIG_NAMES},
    executes_code = true,
    positions = {},
    severities = {typecheck = 1},
    parser = fromJson(function(report) return collect(report.Issues, toFinding) end)
}
return ____exports
