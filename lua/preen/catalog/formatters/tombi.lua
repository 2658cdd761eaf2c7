-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____temp_1 = {description = "Formats TOML, and orders keys as their schema says.", url = "https://github.com/tombi-toml/tombi", install = "npm install -g tombi", filetypes = {"toml"}}
local ____temp_2 = {"format", "--stdin-filename", "$FILENAME", "-"}
local ____array_0 = __TS__SparseArrayNew(unpack(NODE_BIN))
__TS__SparseArrayPush(
    ____array_0,
    unpack(VIRTUALENV_BIN)
)
____exports.default = {
    meta = ____temp_1,
    command = "tombi",
    args = ____temp_2,
    local_dirs = {__TS__SparseArraySpread(____array_0)},
    root_markers = {".tombi.toml", "tombi.toml", {file = "pyproject.toml", pattern = "%[tool%.tombi[%].]"}},
    ignore_lists = {{files = {".tombi.toml", "tombi.toml", "pyproject.toml"}, keys = {"files.exclude", "tool.tombi.files.exclude"}, syntax = "glob"}},
    executes_code = false,
    changes = "layout",
    auto = {commands = {"tombi format", "tombi fmt"}, hooks = {"tombi-format"}, configs = {"tombi.toml", {file = "pyproject.toml", key = "tool.tombi"}}}
}
return ____exports
