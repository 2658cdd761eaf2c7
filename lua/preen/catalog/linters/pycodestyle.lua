-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
____exports.default = {
    meta = {description = "Checks Python against the PEP 8 style guide.", url = "https://pycodestyle.pycqa.org/", install = "pipx install pycodestyle", filetypes = {"python"}},
    command = "pycodestyle",
    args = {"--format=%(path)s:%(row)d:%(col)d:%(code)s:%(text)s", "-"},
    local_dirs = VIRTUALENV_BIN,
    default_config = {
        flag = "--config=",
        names = __TS__ArrayMap(
            {"setup.cfg", "tox.ini"},
            function(____, file) return {file = file, pattern = "%[pycodestyle%]"} end
        )
    },
    ignore_lists = {{
        files = {"setup.cfg", "tox.ini"},
        keys = {"pycodestyle.exclude"},
        read = commaSeparated,
        syntax = "fnmatch-name",
        unless_flags = {"--exclude"}
    }},
    executes_code = false,
    positions = {unit = "codepoint"},
    severities = {E9 = 1},
    parser = fromPattern("^(.-):(%d+):(%d+):(%w+):(.+)$", {
        "file",
        "line",
        "column",
        "code",
        "message"
    }),
    auto = {job = "lint", order = 3, commands = {"pycodestyle"}, flags = {values = {"--max-line-length", "--select", "--ignore"}, files = {"--config"}, excludes = {"--exclude"}}}
}
return ____exports
