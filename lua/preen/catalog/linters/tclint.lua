-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local OWN_CONFIGS = {"tclint.toml", ".tclint"}
local ____temp_3 = {description = "Checks Tcl and its dialects for errors and style.", url = "https://github.com/nmoroze/tclint", install = "pipx install tclint", filetypes = {"tcl", "sdc"}}
local ____temp_4 = {"-"}
local ____temp_5 = {0, 1, 2, 3}
local ____VIRTUALENV_BIN_6 = VIRTUALENV_BIN
local ____array_0 = __TS__SparseArrayNew(unpack(OWN_CONFIGS))
__TS__SparseArrayPush(____array_0, {file = "pyproject.toml", pattern = "%[tool%.tclint[%].]"})
local ____temp_7 = {
    flag = "--config",
    names = {__TS__SparseArraySpread(____array_0)}
}
local ____temp_8 = {{files = {"pyproject.toml"}, keys = {"tool.tclint.exclude"}, syntax = "gitignore", scope = "nearest"}, {files = {"tclint.toml"}, keys = {"exclude"}, syntax = "gitignore", scope = "nearest"}}
local ____naming_2 = naming
local ____array_1 = __TS__SparseArrayNew(unpack(OWN_CONFIGS))
__TS__SparseArrayPush(____array_1, "pyproject.toml")
____exports.default = {
    meta = ____temp_3,
    command = "tclint",
    args = ____temp_4,
    exit_codes = ____temp_5,
    local_dirs = ____VIRTUALENV_BIN_6,
    default_config = ____temp_7,
    ignore_lists = ____temp_8,
    executes_code = ____naming_2(
        {__TS__SparseArraySpread(____array_1)},
        "commands%s*[=%].]"
    ),
    positions = {unit = "codepoint", bom = "counted"},
    parser = fromPatterns({{pattern = "^(.-):(%d+):(%d+): (syntax error): (.+)$", groups = {
        "file",
        "line",
        "column",
        "severity",
        "message"
    }}, {pattern = "^(.-):(%d+):(%d+): (.+) %[([%l-]+)%]$", groups = {
        "file",
        "line",
        "column",
        "message",
        "code"
    }}})
}
return ____exports
