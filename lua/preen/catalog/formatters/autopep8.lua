-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeLines = ____range_2Doffsets.rangeLines
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local pythonKeys = ____ignore_2Dlists.pythonKeys
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local mutingSwitches = ____muted_2Dsettings.mutingSwitches
local CONFIG_FILES = {
    "pyproject.toml",
    "setup.cfg",
    "tox.ini",
    ".pep8",
    ".flake8"
}
local FILE_MODES = {"in-place", "recursive", "diff"}
local ____temp_1 = {description = "Fixes what pycodestyle reports in Python.", url = "https://github.com/hhatto/autopep8", install = "pipx install autopep8", filetypes = {"python"}}
local ____temp_2 = {"-"}
local function ____temp_3(_self, ctx)
    return {
        "-",
        "--line-range",
        unpack(rangeLines(ctx))
    }
end
local ____VIRTUALENV_BIN_4 = VIRTUALENV_BIN
local ____temp_5 = {flag = "--global-config", names = {
    {file = "pyproject.toml", pattern = "%[tool%.autopep8[%].]"},
    {file = "setup.cfg", pattern = "%[pycodestyle%]"},
    {file = "tox.ini", pattern = "%[pycodestyle%]"},
    ".pep8",
    ".flake8"
}}
local ____temp_6 = {{
    files = CONFIG_FILES,
    keys = pythonKeys({"tool.autopep8", "pep8", "pycodestyle", "flake8"}, {"exclude"}),
    read = commaSeparated,
    syntax = "fnmatch-name"
}}
local ____array_0 = __TS__SparseArrayNew(unpack(mutingSwitches({"pyproject.toml"}, "%[tool%.autopep8", FILE_MODES)))
__TS__SparseArrayPush(
    ____array_0,
    unpack(mutingSwitches({"setup.cfg", "tox.ini", ".pep8"}, "%[p%w+", FILE_MODES))
)
____exports.default = {
    meta = ____temp_1,
    command = "autopep8",
    args = ____temp_2,
    range_args = ____temp_3,
    local_dirs = ____VIRTUALENV_BIN_4,
    root_markers = CONFIG_FILES,
    default_config = ____temp_5,
    ignore_lists = ____temp_6,
    muted_settings = {__TS__SparseArraySpread(____array_0)},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = {
        order = 3,
        commands = {"autopep8"},
        configs = {{file = "pyproject.toml", key = "tool.autopep8"}},
        packages = {"pypi:autopep8"},
        flags = {switches = {"-a", "-aa", "--aggressive"}, values = {"--max-line-length", "--ignore", "--select"}, excludes = {"--exclude"}}
    }
}
return ____exports
