-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local CONFIGS = {".rumdl.toml", "rumdl.toml", ".config/rumdl.toml", {file = "pyproject.toml", pattern = "%[tool%.rumdl[%].]"}}
local ____temp_2 = {description = "Applies the fixes of the rumdl Markdown linter.", url = "https://github.com/rvben/rumdl", install = "npm install -g rumdl", filetypes = {"markdown"}}
local ____temp_3 = {
    "fmt",
    "--no-cache",
    "--stdin-filename",
    "$FILENAME",
    "-"
}
local ____array_0 = __TS__SparseArrayNew(unpack(NODE_BIN))
__TS__SparseArrayPush(
    ____array_0,
    unpack(VIRTUALENV_BIN)
)
local ____temp_4 = {__TS__SparseArraySpread(____array_0)}
local ____array_1 = __TS__SparseArrayNew(unpack(CONFIGS))
__TS__SparseArrayPush(____array_1, ".markdownlint.*")
____exports.default = {
    meta = ____temp_2,
    command = "rumdl",
    args = ____temp_3,
    local_dirs = ____temp_4,
    default_config = {
        flag = "--config",
        position = 1,
        names = {__TS__SparseArraySpread(____array_1)}
    },
    executes_code = CONFIGS,
    changes = "content"
}
return ____exports
