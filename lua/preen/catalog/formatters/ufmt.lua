-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Sorts Python imports with µsort, then formats with Black.", url = "https://github.com/omnilib/ufmt", install = "pipx install ufmt", filetypes = {"python"}},
    command = "ufmt",
    args = {"format", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    ignore_lists = {{files = {"pyproject.toml"}, keys = {"tool.ufmt.excludes"}, syntax = "gitignore"}},
    real_path = true,
    executes_code = false,
    changes = "content",
    auto = {commands = {"ufmt"}, configs = {{file = "pyproject.toml", key = "tool.ufmt"}}, order = -1, replaces = {"usort"}}
}
return ____exports
