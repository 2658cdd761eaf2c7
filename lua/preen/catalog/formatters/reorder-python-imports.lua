-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Sorts Python imports and puts each on a line of its own.", url = "https://github.com/asottile/reorder-python-imports", install = "pipx install reorder-python-imports", filetypes = {"python"}},
    command = "reorder-python-imports",
    args = {"--exit-zero-even-if-changed", "-"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml", "setup.cfg", "setup.py"},
    executes_code = false,
    changes = "content",
    auto = {job = "imports", commands = {"reorder-python-imports"}, flags = {values = {"--application-directories", "--add-import"}}}
}
return ____exports
