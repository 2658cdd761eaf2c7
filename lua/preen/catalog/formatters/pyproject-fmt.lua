-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Orders and formats the tables of pyproject.toml.", url = "https://github.com/tox-dev/toml-fmt/tree/main/pyproject-fmt", install = "pipx install pyproject-fmt", filetypes = {"toml"}},
    command = "pyproject-fmt",
    args = {"-"},
    exit_codes = {0, 1},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = {only = {"pyproject.toml"}, commands = {"pyproject-fmt"}, configs = {{file = "pyproject.toml", key = "tool.pyproject-fmt"}}, order = -1}
}
return ____exports
