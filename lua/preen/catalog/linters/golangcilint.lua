-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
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
local OTHER_REPORTS = {
    "text",
    "tab",
    "html",
    "checkstyle",
    "code-climate",
    "junit-xml",
    "teamcity",
    "sarif"
}
local function outputFlags(help)
    if contains(help, "--out-format") then
        return {"--out-format=json"}
    end
    local others = __TS__ArrayMap(
        OTHER_REPORTS,
        function(____, format) return ("--output." .. format) .. ".path=" end
    )
    local paths = contains(help, "--path-mode") and ({"--path-mode=abs"}) or ({})
    local ____array_0 = __TS__SparseArrayNew(
        "--output.json.path=stdout",
        unpack(others)
    )
    __TS__SparseArrayPush(
        ____array_0,
        "--show-stats=false",
        unpack(paths)
    )
    return {__TS__SparseArraySpread(____array_0)}
end
local function args(_, ctx)
    local always = {"--issues-exit-code=0", "--fix=false", "--allow-parallel-runners"}
    local unlimited = {"--max-issues-per-linter=0", "--max-same-issues=0"}
    local ____array_1 = __TS__SparseArrayNew(
        "run",
        unpack(outputFlags(probe(ctx, {"run", "--help"})))
    )
    __TS__SparseArrayPush(
        ____array_1,
        unpack(always)
    )
    __TS__SparseArrayPush(
        ____array_1,
        unpack(unlimited)
    )
    __TS__SparseArrayPush(
        ____array_1,
        goPackageOrFile(ctx)
    )
    return {__TS__SparseArraySpread(____array_1)}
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
    local ____temp_2
    if place.Column == 0 then
        ____temp_2 = nil
    else
        ____temp_2 = place.Column
    end
    local column = ____temp_2
    local ____place_Filename_4 = place.Filename
    local ____place_Line_5 = place.Line
    local ____column_6 = column
    local ____temp_3
    if severity == "" then
        ____temp_3 = nil
    else
        ____temp_3 = severity
    end
    return {
        file = ____place_Filename_4,
        line = ____place_Line_5,
        column = ____column_6,
        severity = ____temp_3,
        code = code,
        message = message
    }
end
____exports.default = {
    meta = {description = "Runs many Go linters at once.", url = "https://golangci-lint.run/", install = "go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@latest", filetypes = {"go"}},
    command = "golangci-lint",
    args = args,
    stdin = false,
    source = "golangci-lint",
    root_markers = {"go.mod"},
    default_config = {flag = "--config", position = 1, names = CONFIG_NAMES},
    ignore_lists = {
        {
            files = CONFIG_NAMES,
            keys = {
                "linters.exclusions.paths",
                "issues.exclude-dirs",
                "issues.exclude-files",
                "run.skip-dirs",
                "run.skip-files"
            },
            syntax = "regex",
            scope = "nearest",
            for_auto = true
        },
        {
            files = CONFIG_NAMES,
            keys = {"run.tests"},
            read = function(value) return value == "false" and ({"**/*_test.go"}) or ({}) end,
            syntax = "glob",
            scope = "nearest",
            for_auto = true
        }
    },
    executes_code = true,
    positions = {},
    severities = {typecheck = 1},
    parser = fromJson(function(report) return collect(report.Issues, toFinding) end),
    paths = {instead_of = {"$DIRNAME"}, project = {"./..."}},
    auto = {
        commands = {"golangci-lint run"},
        hooks = {"golangci-lint", "golangci-lint-full", "golangci/golangci-lint-action"},
        configs = CONFIG_NAMES,
        skips_generated = true,
        replaces = {"govet", "staticcheck", "revive"}
    }
}
return ____exports
