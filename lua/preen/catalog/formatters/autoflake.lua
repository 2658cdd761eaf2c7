-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local mutingSwitches = ____muted_2Dsettings.mutingSwitches
____exports.default = {
    meta = {description = "Removes unused imports and variables from Python.", url = "https://github.com/PyCQA/autoflake", install = "pipx install autoflake", filetypes = {"python"}},
    command = "autoflake",
    args = {"--stdin-display-name", "$FILENAME", "-"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml", "setup.cfg"},
    default_config = {flag = "--config", names = {{file = "pyproject.toml", pattern = "%[tool%.autoflake[%].]"}, {file = "setup.cfg", pattern = "%[autoflake%]"}}},
    allow_empty_output = true,
    ignore_lists = {{files = {"pyproject.toml", "setup.cfg"}, keys = {"tool.autoflake.exclude", "autoflake.exclude"}, read = commaSeparated, syntax = "fnmatch-name"}},
    muted_settings = mutingSwitches({"pyproject.toml", "setup.cfg"}, "[[.]autoflake", {"check", "check-diff"}),
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
