-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____mypy = require("preen.catalog.shared.mypy")
local MYPY_REPORT_FLAGS = ____mypy.MYPY_REPORT_FLAGS
local mypyFamily = ____mypy.mypyFamily
local ____temp_1 = {description = "Checks Python's type annotations.", url = "https://mypy-lang.org/", install = "pipx install mypy", filetypes = {"python"}}
local ____mypyFamily_2 = mypyFamily
local ____array_0 = __TS__SparseArrayNew(unpack(MYPY_REPORT_FLAGS))
__TS__SparseArrayPush(____array_0, "$FILENAME")
____exports.default = __TS__ObjectAssign(
    {meta = ____temp_1},
    ____mypyFamily_2,
    {
        command = "mypy",
        args = {__TS__SparseArraySpread(____array_0)},
        stream = "both",
        auto = {
            job = "types",
            commands = {"mypy"},
            configs = {"mypy.ini", ".mypy.ini", {file = "pyproject.toml", key = "tool.mypy"}, {file = "setup.cfg", key = "mypy"}},
            packages = {"pypi:mypy"},
            paths = {
                {files = {"mypy.ini", ".mypy.ini", "setup.cfg"}, key = "mypy", only = {"files"}},
                {files = {"mypy.ini", ".mypy.ini", "setup.cfg"}, key = "mypy", only = {"packages", "modules"}, syntax = "modules"},
                {files = {"mypy.ini", ".mypy.ini", "setup.cfg"}, key = "mypy", except = {"exclude"}, syntax = "regex"},
                {files = {"pyproject.toml"}, key = "tool.mypy", only = {"files"}},
                {files = {"pyproject.toml"}, key = "tool.mypy", only = {"packages", "modules"}, syntax = "modules"},
                {files = {"pyproject.toml"}, key = "tool.mypy", except = {"exclude"}, syntax = "regex"}
            },
            flags = {switches = {"--strict", "--ignore-missing-imports"}, files = {"--config-file"}, exclude_regexes = {"--exclude"}}
        }
    }
)
return ____exports
