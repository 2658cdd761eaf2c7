-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Sorts Python imports without moving them past other statements.", url = "https://github.com/facebook/usort", install = "pipx install usort", filetypes = {"python"}},
    command = "usort",
    args = {"format", "-"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    ignore_lists = {{files = {"pyproject.toml"}, keys = {"tool.usort.excludes"}, syntax = "gitignore"}},
    executes_code = false,
    changes = "content",
    auto = {job = "imports", commands = {"usort"}, configs = {{file = "pyproject.toml", key = "tool.usort"}}}
}
return ____exports
