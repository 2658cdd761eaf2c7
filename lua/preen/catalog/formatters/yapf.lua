-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local ____exports = {}
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeLines = ____range_2Doffsets.rangeLines
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
____exports.default = {
    meta = {description = "Formats Python in a configurable style.", url = "https://github.com/google/yapf", install = "pipx install yapf", filetypes = {"python"}},
    command = "yapf",
    args = {"--quiet"},
    range_args = function(_self, ctx) return {
        "--quiet",
        "--lines",
        __TS__ArrayJoin(
            rangeLines(ctx),
            "-"
        )
    } end,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--style", names = {".style.yapf", {file = "setup.cfg", pattern = "%[yapf%]"}, {file = "pyproject.toml", pattern = "%[tool%.yapf%]"}}},
    ignore_lists = {{files = {".yapfignore"}, read = commaSeparated, syntax = "fnmatch"}, {files = {"pyproject.toml"}, keys = {"tool.yapfignore.ignore_patterns"}, syntax = "fnmatch"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    paths = {instead_of = {"--quiet"}, args = {"--diff"}, changed = {"^%-%-%- (.+)\t%(original%)", "^%+%+%+ (.+)\t%(reformatted%)"}, write_args = {"--in-place"}},
    auto = {
        order = 2,
        commands = {"yapf"},
        configs = {".style.yapf", {file = "pyproject.toml", key = "tool.yapf"}, {file = "setup.cfg", key = "yapf"}, {file = "tox.ini", key = "yapf"}},
        packages = {"pypi:yapf"},
        flags = {files = {"--style"}, excludes = {"-e", "--exclude"}}
    }
}
return ____exports
