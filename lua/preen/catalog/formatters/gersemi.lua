-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____if_2Dsupported = require("preen.catalog.shared.if-supported")
local ifSupported = ____if_2Dsupported.ifSupported
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats CMake files.", url = "https://github.com/BlankSpruce/gersemi", install = "pipx install gersemi", filetypes = {"cmake"}},
    command = "gersemi",
    args = function(_self, ctx)
        local ____array_0 = __TS__SparseArrayNew(unpack(ifSupported(ctx, {"--help"}, "--stdin-filepath", "$FILENAME")))
        __TS__SparseArrayPush(____array_0, "-")
        return {__TS__SparseArraySpread(____array_0)}
    end,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = {".gersemirc"}},
    executes_code = {{file = ".gersemirc", pattern = "extensions"}},
    changes = "layout",
    auto = {commands = {"gersemi"}, configs = {".gersemirc"}, flags = {values = {"-l", "--line-length", "--indent"}}}
}
return ____exports
