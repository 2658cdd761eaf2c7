-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local pythonKeys = ____ignore_2Dlists.pythonKeys
local CONFIG_FILES = {".flake8", "setup.cfg", "tox.ini"}
____exports.default = {
    meta = {description = "Checks Python for style slips and likely mistakes.", url = "https://flake8.pycqa.org/", install = "pipx install flake8", filetypes = {"python"}},
    command = "flake8",
    args = {
        "--format=%(path)s:%(row)d:%(col)d:%(code)s:%(text)s",
        "--no-show-source",
        "--output-file=",
        "--stdin-display-name",
        "$FILENAME",
        "-"
    },
    local_dirs = VIRTUALENV_BIN,
    default_config = {
        flag = "--config",
        names = __TS__ArrayMap(
            CONFIG_FILES,
            function(____, file) return {file = file, pattern = "%[flake8[%]:]"} end
        )
    },
    ignore_lists = {{
        files = CONFIG_FILES,
        keys = pythonKeys({"flake8"}, {"exclude", "extend-exclude"}),
        read = commaSeparated,
        syntax = "fnmatch-name",
        unless_flags = {"--isolated"}
    }},
    muted_settings = muting(CONFIG_FILES, "(%[flake8%].-\n)(quiet%s*[=:])", "%1muted_%2"),
    executes_code = __TS__ArrayMap(
        CONFIG_FILES,
        function(____, file) return {file = file, pattern = "flake8:local%-plugins"} end
    ),
    positions = {unit = "codepoint", line_breaks = {"\r"}},
    severities = {E9 = 1, F82 = 1},
    suppress = {after = "# noqa: %s"},
    parser = fromPattern(
        "^(.-):(%d+):(%d+):(%w+):(.+)$",
        {
            "file",
            "line",
            "column",
            "code",
            "message"
        },
        function(finding) return vim.startswith(
            tostring(finding.code),
            "F"
        ) and __TS__ObjectAssign({}, finding, {positions = {unit = "byte"}}) or finding end
    ),
    paths = {instead_of = {"--stdin-display-name", "$FILENAME", "-"}, walks = "root"},
    auto = {
        job = "lint",
        order = 1,
        commands = {"flake8"},
        configs = {".flake8", {file = "setup.cfg", key = "flake8"}, {file = "tox.ini", key = "flake8"}},
        packages = {"pypi:flake8"},
        flags = {values = {"--max-line-length", "--select", "--ignore", "--extend-ignore"}, files = {"--config"}, excludes = {"--exclude", "--extend-exclude"}}
    }
}
return ____exports
