-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____config = require("preen.compat.guard.config")
local config = ____config.config
____exports.byFiletype = {}
local LSP = {tool = "lsp", extra = {}, env = {}}
function ____exports.entriesOf(kind, filetype)
    local ____opt_0 = ____exports.byFiletype[filetype]
    local own = ____opt_0 and ____opt_0[kind] or ({})
    if kind == "linter" then
        local ____array_4 = __TS__SparseArrayNew(unpack(own))
        local ____opt_2 = ____exports.byFiletype["*"]
        __TS__SparseArrayPush(
            ____array_4,
            unpack(____opt_2 and ____opt_2.linter or ({}))
        )
        return {__TS__SparseArraySpread(____array_4)}
    end
    return #own == 0 and config().lsp_as_default_formatter and ({LSP}) or own
end
return ____exports
