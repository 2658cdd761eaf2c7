-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local configArgs = ____found_2Dconfig.configArgs
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local CONFIG_NAMES = {
    ".bandit.yaml",
    ".bandit.yml",
    "bandit.yaml",
    "bandit.yml",
    {file = "pyproject.toml", pattern = "%[tool%.bandit[%].]"}
}
local ____temp_2 = {description = "Finds common security mistakes in Python.", url = "https://bandit.readthedocs.io/", install = "pipx install bandit", filetypes = {"python"}}
local ____temp_3 = {
    "-f",
    "custom",
    "--msg-template",
    "{line}:{col}:{severity}:{test_id} {msg}",
    "$RELATIVE_FILEPATH"
}
local function ____temp_4(_self, ctx)
    local ____array_0 = __TS__SparseArrayNew(unpack(configArgs(ctx, "--ini", {".bandit"})))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(configArgs(ctx, "--configfile", CONFIG_NAMES))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
local ____temp_5 = {aliases = {c = "configfile"}}
local ____VIRTUALENV_BIN_6 = VIRTUALENV_BIN
local ____array_1 = __TS__SparseArrayNew(
    ".bandit",
    unpack(CONFIG_NAMES)
)
__TS__SparseArrayPush(____array_1, "pyproject.toml")
____exports.default = {
    meta = ____temp_2,
    command = "bandit",
    args = ____temp_3,
    added_args = ____temp_4,
    flags = ____temp_5,
    stdin = false,
    local_dirs = ____VIRTUALENV_BIN_6,
    root_markers = {__TS__SparseArraySpread(____array_1)},
    default_config = {flag = "--configfile", names = CONFIG_NAMES},
    ignore_lists = {{files = {".bandit"}, keys = {"bandit.exclude"}, read = commaSeparated, syntax = "fnmatch"}, {files = {"pyproject.toml"}, keys = {"tool.bandit.exclude_dirs"}, syntax = "fnmatch"}},
    executes_code = false,
    positions = {base = 0},
    parser = fromPattern("^(%d+):(%d+):(%u+):(%w+) (.+)$", {
        "line",
        "column",
        "severity",
        "code",
        "message"
    }),
    auto = {commands = {"bandit"}, flags = {values = {"-s", "--skip"}, files = {"-c", "--configfile"}, excludes = {"-x", "--exclude"}}}
}
return ____exports
