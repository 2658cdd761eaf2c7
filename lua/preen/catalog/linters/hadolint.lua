-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local PARSE_ERROR = "DL1000"
local function toFinding(____bindingPattern0)
    local message
    local code
    local level
    local column
    local line
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    level = ____bindingPattern0.level
    code = ____bindingPattern0.code
    message = ____bindingPattern0.message
    local wiki = vim.startswith(code, "SC") and "https://www.shellcheck.net/wiki" or "https://github.com/hadolint/hadolint/wiki"
    return {
        line = line,
        column = code == PARSE_ERROR and column or nil,
        severity = level,
        code = code,
        url = (wiki .. "/") .. code,
        message = message
    }
end
local readReport = fromJson(function(report) return collect(report, toFinding) end)
____exports.default = {
    meta = {description = "Checks Dockerfiles and the shell commands in them.", url = "https://github.com/hadolint/hadolint", filetypes = {"dockerfile"}},
    command = "hadolint",
    args = {"-f", "json", "-"},
    default_config = {flag = "--config", names = {".hadolint.yaml", ".hadolint.yml"}},
    executes_code = false,
    positions = {unit = "tab-expanded"},
    parser = function(output) return readReport((string.match(output, "%[{\"code\":\".*}%]")) or (string.match(output, "(%[%])%s*$")) or output) end,
    auto = {commands = {"hadolint"}, hooks = {"hadolint-docker", "hadolint/hadolint-action"}, configs = {".hadolint.yaml", ".hadolint.yml"}, flags = {values = {"--ignore"}}}
}
return ____exports
