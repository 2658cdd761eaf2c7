-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local CONFIG_NAMES = {".checkov.yaml", ".checkov.yml"}
local function findingsOf(____bindingPattern0)
    local summary
    local results
    local framework
    framework = ____bindingPattern0.check_type
    if framework == nil then
        framework = ""
    end
    results = ____bindingPattern0.results
    summary = ____bindingPattern0.summary
    local findings = collect(
        results and results.failed_checks,
        function(check) return {
            file = check.file_abs_path,
            line = math.max(check.file_line_range[1], 1),
            severity = check.severity,
            code = check.check_id,
            message = check.check_name,
            url = check.guideline
        } end
    )
    if (summary and summary.parsing_errors or 0) == 0 then
        return findings
    end
    local ____array_4 = __TS__SparseArrayNew(unpack(findings))
    __TS__SparseArrayPush(____array_4, {severity = 1, message = "The file could not be parsed as " .. framework})
    return {__TS__SparseArraySpread(____array_4)}
end
____exports.default = {
    meta = {description = "Finds unsafe settings in infrastructure code, without the network.", url = "https://www.checkov.io/", install = "pipx install checkov", filetypes = {
        "terraform",
        "dockerfile",
        "yaml",
        "json",
        "bicep"
    }},
    command = "checkov",
    args = {
        "--skip-download",
        "--output",
        "json",
        "--quiet",
        "--compact",
        "--file",
        "$FILENAME"
    },
    stdin = false,
    env = {CKV_SKIP_PACKAGE_UPDATE_CHECK = "true"},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config-file", names = CONFIG_NAMES},
    ignore_lists = {{files = CONFIG_NAMES, keys = {"skip-path"}, syntax = "regex"}},
    executes_code = __TS__ArrayMap(
        CONFIG_NAMES,
        function(____, file) return {file = file, pattern = "%f[%w]ext"} end
    ),
    positions = {},
    parser = fromJson(function(reports) return __TS__ArrayFlatMap(
        vim.islist(reports) and reports or ({reports}),
        function(____, report) return findingsOf(report) end
    ) end)
}
return ____exports
