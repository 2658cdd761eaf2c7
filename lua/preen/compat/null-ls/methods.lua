-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
____exports.METHODS = {
    FORMATTING = "NULL_LS_FORMATTING",
    RANGE_FORMATTING = "NULL_LS_RANGE_FORMATTING",
    DIAGNOSTICS = "NULL_LS_DIAGNOSTICS",
    DIAGNOSTICS_ON_OPEN = "NULL_LS_DIAGNOSTICS_ON_OPEN",
    DIAGNOSTICS_ON_SAVE = "NULL_LS_DIAGNOSTICS_ON_SAVE",
    CODE_ACTION = "NULL_LS_CODE_ACTION",
    HOVER = "NULL_LS_HOVER",
    COMPLETION = "NULL_LS_COMPLETION"
}
____exports.FORMATTING_METHODS = {____exports.METHODS.FORMATTING, ____exports.METHODS.RANGE_FORMATTING}
____exports.DIAGNOSTICS_METHODS = {____exports.METHODS.DIAGNOSTICS, ____exports.METHODS.DIAGNOSTICS_ON_SAVE, ____exports.METHODS.DIAGNOSTICS_ON_OPEN}
____exports.REQUEST_METHODS = {____exports.METHODS.CODE_ACTION, ____exports.METHODS.HOVER, ____exports.METHODS.COMPLETION}
local ____array_0 = __TS__SparseArrayNew(unpack(____exports.FORMATTING_METHODS))
__TS__SparseArrayPush(
    ____array_0,
    unpack(____exports.DIAGNOSTICS_METHODS)
)
__TS__SparseArrayPush(
    ____array_0,
    unpack(____exports.REQUEST_METHODS)
)
____exports.ALL_METHODS = {__TS__SparseArraySpread(____array_0)}
local function withReverse(names)
    local both = __TS__ObjectAssign({}, names)
    for key, value in pairs(names) do
        both[value] = key
    end
    return both
end
local function readableName(method)
    return string.lower((string.gsub(method, "^NULL_LS_", "")))
end
____exports.METHODS_MODULE = {
    internal = withReverse(____exports.METHODS),
    lsp = withReverse({
        CODE_ACTION = "textDocument/codeAction",
        COMPLETION = "textDocument/completion",
        DID_CHANGE = "textDocument/didChange",
        DID_CLOSE = "textDocument/didClose",
        DID_OPEN = "textDocument/didOpen",
        DID_SAVE = "textDocument/didSave",
        FORMATTING = "textDocument/formatting",
        HOVER = "textDocument/hover",
        RANGE_FORMATTING = "textDocument/rangeFormatting"
    }),
    get_readable_name = readableName
}
return ____exports
