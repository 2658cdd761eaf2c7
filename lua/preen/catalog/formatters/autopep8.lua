-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeLines = ____range_2Doffsets.rangeLines
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local pythonKeys = ____ignore_2Dlists.pythonKeys
local CONFIG_FILES = {
    "pyproject.toml",
    "setup.cfg",
    "tox.ini",
    ".pep8",
    ".flake8"
}
____exports.default = {
    meta = {description = "Fixes what pycodestyle reports in Python.", url = "https://github.com/hhatto/autopep8", install = "pipx install autopep8", filetypes = {"python"}},
    command = "autopep8",
    args = {"-"},
    range_args = function(_self, ctx) return {
        "-",
        "--line-range",
        unpack(rangeLines(ctx))
    } end,
    local_dirs = VIRTUALENV_BIN,
    root_markers = CONFIG_FILES,
    default_config = {flag = "--global-config", names = {
        {file = "pyproject.toml", pattern = "%[tool%.autopep8[%].]"},
        {file = "setup.cfg", pattern = "%[pycodestyle%]"},
        {file = "tox.ini", pattern = "%[pycodestyle%]"},
        ".pep8",
        ".flake8"
    }},
    ignore_lists = {{
        files = CONFIG_FILES,
        keys = pythonKeys({"tool.autopep8", "pep8", "pycodestyle", "flake8"}, {"exclude"}),
        read = commaSeparated,
        syntax = "fnmatch-name"
    }},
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
