-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local CONFIG_FILES = {"mypy.ini", ".mypy.ini", "pyproject.toml", "setup.cfg"}
____exports.MYPY_REPORT_FLAGS = {
    "--show-column-numbers",
    "--show-error-end",
    "--hide-error-context",
    "--no-color-output",
    "--no-error-summary",
    "--no-pretty"
}
local function refine(finding)
    local message, code = string.match(finding.message, "^(.-)  %[([%w-]+)%]$")
    if message == nil then
        message = finding.message
    end
    local name = string.match(message, "^Name \"(.-)\" is not defined")
    local ____finding_0 = finding
    local file = ____finding_0.file
    local line = ____finding_0.line
    local column = ____finding_0.column
    local severity = ____finding_0.severity
    return name == nil and __TS__ObjectAssign({}, finding, {message = message, code = code}) or ({
        file = file,
        line = line,
        column = column,
        text = name,
        severity = severity,
        code = code,
        message = message
    })
end
____exports.mypyFamily = {
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    root_markers = CONFIG_FILES,
    default_config = {flag = "--config-file", names = {"mypy.ini", ".mypy.ini", {file = "pyproject.toml", pattern = "%[tool%.mypy"}, {file = "setup.cfg", pattern = "%[mypy"}}},
    executes_code = __TS__ArrayFlatMap(
        CONFIG_FILES,
        function(____, file) return {{file = file, pattern = "plugins[\"']?%s*[=:]"}, {file = file, pattern = "python_executable"}} end
    ),
    positions = {end_inclusive = true},
    rule_url = "https://mypy.readthedocs.io/en/stable/_refs.html#code-%s",
    parser = fromPatterns({{pattern = "^(.-):(%d+):(%d+):(%d+):(%d+): (%a+): (.+)$", groups = {
        "file",
        "line",
        "column",
        "end_line",
        "end_column",
        "severity",
        "message"
    }, refine = refine}, {pattern = "^(.-):(%d+):?(%d*): (%a+): (.+)$", groups = {
        "file",
        "line",
        "column",
        "severity",
        "message"
    }, refine = refine}})
}
return ____exports
