-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____config_2Droots = require("preen.catalog.shared.config-roots")
local nearestConfig = ____config_2Droots.nearestConfig
local ____virtualenv = require("preen.catalog.shared.virtualenv")
local environmentPython = ____virtualenv.environmentPython
local PROJECT_INTERPRETERS = ____virtualenv.PROJECT_INTERPRETERS
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local fromConfigFolder = ____ignore_2Dlists.fromConfigFolder
local ownPaths = ____ignore_2Dlists.ownPaths
local pythonKeys = ____ignore_2Dlists.pythonKeys
local ____python_2Dmodules = require("preen.text.python-modules")
local moduleGlob = ____python_2Dmodules.moduleGlob
local CONFIG_FILES = {"mypy.ini", ".mypy.ini", "pyproject.toml", "setup.cfg"}
local REPORT_FLAGS = {
    "--show-column-numbers",
    "--show-error-end",
    "--hide-error-context",
    "--no-color-output",
    "--no-error-summary",
    "--no-pretty",
    "--junit-xml="
}
local OWN_INTERPRETER = __TS__ArrayMap(
    CONFIG_FILES,
    function(____, file) return {file = file, pattern = "python_executable"} end
)
function ____exports.mypyFlags(ctx)
    local ____temp_0
    if findMarker(ctx.dirname, OWN_INTERPRETER) == nil then
        ____temp_0 = environmentPython(ctx)
    else
        ____temp_0 = nil
    end
    local python = ____temp_0
    local ____temp_2
    if python == nil then
        ____temp_2 = REPORT_FLAGS
    else
        local ____array_1 = __TS__SparseArrayNew(unpack(REPORT_FLAGS))
        __TS__SparseArrayPush(____array_1, "--python-executable", python)
        ____temp_2 = {__TS__SparseArraySpread(____array_1)}
    end
    return ____temp_2
end
local function refine(finding)
    local message, code = string.match(finding.message, "^(.-)  %[([%w-]+)%]$")
    if message == nil then
        message = finding.message
    end
    local name = string.match(message, "^Name \"(.-)\" is not defined")
    local ____finding_3 = finding
    local file = ____finding_3.file
    local line = ____finding_3.line
    local column = ____finding_3.column
    local severity = ____finding_3.severity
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
local function modulePaths(names)
    return __TS__ArrayMap(
        commaSeparated(names),
        function(____, name) return moduleGlob(name) end
    )
end
local ____VIRTUALENV_BIN_5 = VIRTUALENV_BIN
local ____temp_6 = {flag = "--config-file", names = {"mypy.ini", ".mypy.ini", {file = "pyproject.toml", pattern = "%[tool%.mypy"}, {file = "setup.cfg", pattern = "%[mypy"}}}
local ____nearestConfig_7 = nearestConfig
local ____temp_8 = {
    {
        files = CONFIG_FILES,
        keys = {"mypy.exclude", "tool.mypy.exclude"},
        read = function(pattern) return vim.trim(pattern) == "" and ({}) or ({vim.trim(pattern)}) end,
        syntax = "regex"
    },
    ownPaths(
        CONFIG_FILES,
        {"mypy.files", "tool.mypy.files"},
        function(value) return __TS__ArrayFlatMap(
            commaSeparated(value),
            function(____, path) return fromConfigFolder(path) end
        ) end
    ),
    ownPaths(
        CONFIG_FILES,
        pythonKeys({"mypy", "tool.mypy"}, {"packages", "modules"}),
        modulePaths
    )
}
local ____array_4 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
    CONFIG_FILES,
    function(____, file) return {file = file, pattern = "plugins%s*[=:%].]"} end
)))
__TS__SparseArrayPush(
    ____array_4,
    unpack(OWN_INTERPRETER)
)
__TS__SparseArrayPush(
    ____array_4,
    unpack(PROJECT_INTERPRETERS)
)
____exports.mypyFamily = {
    stdin = false,
    local_dirs = ____VIRTUALENV_BIN_5,
    root_markers = CONFIG_FILES,
    default_config = ____temp_6,
    preferred_root = ____nearestConfig_7,
    ignore_lists = ____temp_8,
    executes_code = {__TS__SparseArraySpread(____array_4)},
    positions = {end_inclusive = true, line_breaks = {"\r"}},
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
