-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____pyproject_2Dtable = require("preen.catalog.shared.pyproject-table")
local findPyprojectTable = ____pyproject_2Dtable.findPyprojectTable
____exports.default = {
    meta = {description = "Removes unused Python imports.", url = "https://github.com/hadialqattan/pycln", install = "pipx install pycln", filetypes = {"python"}},
    command = "pycln",
    args = {"--quiet", "$FILENAME"},
    added_args = function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        local ____table = findPyprojectTable(dirname, "pycln")
        return (____table == nil or ____table.has("paths?")) and ({}) or ({"--config=" .. ____table.path})
    end,
    stdin = false,
    real_path = true,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml", "setup.cfg"},
    allow_empty_output = true,
    ignore_lists = {{files = {"pyproject.toml"}, keys = {"tool.pycln.exclude", "tool.pycln.extend_exclude"}, syntax = "regex"}},
    executes_code = false,
    changes = "content"
}
return ____exports
