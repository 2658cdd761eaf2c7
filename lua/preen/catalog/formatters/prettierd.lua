-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____prettier = require("preen.catalog.shared.prettier")
local PRETTIER_CONFIGS = ____prettier.PRETTIER_CONFIGS
local PRETTIER_FILETYPES = ____prettier.PRETTIER_FILETYPES
local prettierChanges = ____prettier.prettierChanges
local prettierRange = ____prettier.prettierRange
local parserByFiletype = ____prettier.parserByFiletype
local PRETTIER_IGNORE = ____prettier.PRETTIER_IGNORE
local ____temp_1 = {description = "Runs Prettier in a daemon, so that it answers sooner.", url = "https://github.com/fsouza/prettierd", install = "npm install -g @fsouza/prettierd", filetypes = PRETTIER_FILETYPES}
local ____temp_2 = {"$FILENAME"}
local function ____temp_3(_self, ctx)
    return {
        "$FILENAME",
        unpack(prettierRange(ctx))
    }
end
local ____NODE_BIN_4 = NODE_BIN
local ____array_0 = __TS__SparseArrayNew(unpack(PRETTIER_CONFIGS))
__TS__SparseArrayPush(____array_0, ".prettierignore")
____exports.default = {
    meta = ____temp_1,
    command = "prettierd",
    args = ____temp_2,
    range_args = ____temp_3,
    local_dirs = ____NODE_BIN_4,
    root_markers = {__TS__SparseArraySpread(____array_0)},
    ignore_lists = {PRETTIER_IGNORE},
    retry_args = parserByFiletype,
    executes_code = true,
    changes = prettierChanges,
    daemon = {status = {"status"}, absent = "[Nn]ot running", stop = {"stop"}}
}
return ____exports
