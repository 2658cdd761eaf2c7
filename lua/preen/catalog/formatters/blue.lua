-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____black_2Dexclusions = require("preen.catalog.shared.black-exclusions")
local blackExclusions = ____black_2Dexclusions.blackExclusions
____exports.default = {
    meta = {description = "Formats Python like Black, with single quotes.", url = "https://github.com/grantjenks/blue", install = "pipx install blue", filetypes = {"python"}},
    command = "blue",
    args = {"--stdin-filename", "$FILENAME", "--quiet", "-"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"setup.cfg", "pyproject.toml", "tox.ini", ".blue"},
    ignore_lists = {blackExclusions("blue")},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {commands = {"blue"}, configs = {{file = "pyproject.toml", key = "tool.blue"}}, packages = {"pypi:blue"}}
}
return ____exports
