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
local ____mypy = require("preen.catalog.shared.mypy")
local mypyFamily = ____mypy.mypyFamily
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
local ____temp_1 = {description = "Suggests simpler and more modern Python.", url = "https://github.com/dosisod/refurb", install = "pipx install refurb", filetypes = {"python"}}
local ____temp_2 = {"--quiet", "--format", "text", "$FILENAME"}
local ____VIRTUALENV_BIN_3 = VIRTUALENV_BIN
local ____temp_4 = {"pyproject.toml"}
local ____temp_5 = {flag = "--config-file", names = {{file = "pyproject.toml", pattern = "%[%[?tool%.refurb[%].]"}}}
local ____array_0 = __TS__SparseArrayNew(unpack(mypyFamily.executes_code))
__TS__SparseArrayPush(
    ____array_0,
    {file = "pyproject.toml", pattern = "%f[%w]load[\"']?%s*="},
    {file = "pyproject.toml", pattern = "mypy_args"},
    "*.dist-info",
    "*.egg-info",
    "EGG-INFO"
)
____exports.default = {
    meta = ____temp_1,
    command = "refurb",
    args = ____temp_2,
    stdin = false,
    local_dirs = ____VIRTUALENV_BIN_3,
    root_markers = ____temp_4,
    default_config = ____temp_5,
    executes_code = {__TS__SparseArraySpread(____array_0)},
    positions = {unit = "byte"},
    severity = 3,
    parser = fromPatterns({
        {
            pattern = "^(.-):(%d+):(%d+) %[(%u+%d+)%]: (.+)$",
            groups = {
                "file",
                "line",
                "column",
                "code",
                "message"
            },
            refine = namedBy("^Replace `(.-)`")
        },
        {pattern = "^(.-):(%d+):?%d*: (error): (.+)$", groups = {"file", "line", "severity", "message"}}
    }),
    auto = {commands = {"refurb"}, configs = {{file = "pyproject.toml", key = "tool.refurb"}}, flags = {values = {"--ignore", "--enable", "--disable", "--python-version"}, files = {"--config-file"}}}
}
return ____exports
