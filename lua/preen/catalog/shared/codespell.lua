-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
____exports.codespellProgram = {
    command = "codespell",
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = {".codespellrc", {file = "setup.cfg", pattern = "%[codespell%]"}, {file = "pyproject.toml", pattern = "%[tool%.codespell%]"}}},
    ignore_lists = {{files = {".codespellrc", "setup.cfg", "pyproject.toml"}, keys = {"codespell.skip", "tool.codespell.skip"}, read = commaSeparated, syntax = "fnmatch-name"}},
    executes_code = false
}
____exports.MISSPELLINGS_FOUND = 65
return ____exports
