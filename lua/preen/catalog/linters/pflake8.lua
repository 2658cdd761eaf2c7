-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local pythonKeys = ____ignore_2Dlists.pythonKeys
local ____flake8 = require("preen.catalog.linters.flake8")
local flake8 = ____flake8.default
____exports.default = __TS__ObjectAssign(
    {},
    flake8,
    {
        meta = {description = "Runs flake8 with its settings in pyproject.toml.", url = "https://github.com/csachs/pyproject-flake8", install = "pipx install pyproject-flake8", filetypes = {"python"}},
        command = "pflake8",
        default_config = {
            flag = "--config",
            names = {
                {file = "pyproject.toml", pattern = "%[tool%.flake8%]"},
                unpack(flake8.default_config.names)
            }
        },
        executes_code = {
            {file = "pyproject.toml", pattern = "local%-plugins"},
            unpack(flake8.executes_code)
        },
        ignore_lists = {{
            files = {"pyproject.toml", ".flake8", "setup.cfg", "tox.ini"},
            keys = pythonKeys({"tool.flake8", "flake8"}, {"exclude", "extend-exclude"}),
            read = commaSeparated,
            syntax = "fnmatch-name"
        }},
        positions = __TS__ObjectAssign({}, flake8.positions, {bom = "skipped"}),
        source = "flake8"
    }
)
return ____exports
