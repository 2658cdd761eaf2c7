-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____black_2Dexclusions = require("preen.catalog.shared.black-exclusions")
local blackExclusions = ____black_2Dexclusions.blackExclusions
____exports.default = {
    meta = {description = "Formats Python as Black does, with Google's changes to the style.", url = "https://github.com/google/pyink", install = "pipx install pyink", filetypes = {"python"}},
    command = "pyink",
    args = {"--stdin-filename", "$FILENAME", "--quiet", "-"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    default_config = {flag = "--config", names = {{file = "pyproject.toml", pattern = "%[tool%.pyink[%].]"}}},
    ignore_lists = {blackExclusions("pyink")},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {order = -1, commands = {"pyink"}, configs = {{file = "pyproject.toml", key = "tool.pyink"}}, packages = {"pypi:pyink"}}
}
return ____exports
