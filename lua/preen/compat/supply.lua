-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____adapters = require("preen.config.adapters")
local adapters = ____adapters.adapters
local ____setup = require("preen.setup")
local watchForServer = ____setup.watchForServer
local ____suggest = require("preen.text.suggest")
local didYouMean = ____suggest.didYouMean
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local builtinNames = ____catalog.builtinNames
local EVENTS = {
    "FileType",
    "BufReadPost",
    "BufWritePost",
    "TextChanged",
    "InsertLeave"
}
local function triggers()
    return require("preen.lint.triggers")
end
local function attachment()
    return require("preen.server.attach")
end
local refreshing = {}
local function watchForLinting(name, whileTyping)
    local group = vim.api.nvim_create_augroup(("preen." .. name) .. ".lint", {})
    local function callback(event)
        triggers().onLintEvent(event)
    end
    local ____vim_api_nvim_create_autocmd_2 = vim.api.nvim_create_autocmd
    local ____whileTyping_1
    if whileTyping then
        local ____array_0 = __TS__SparseArrayNew(unpack(EVENTS))
        __TS__SparseArrayPush(____array_0, "TextChangedI", "TextChangedP")
        ____whileTyping_1 = {__TS__SparseArraySpread(____array_0)}
    else
        ____whileTyping_1 = EVENTS
    end
    ____vim_api_nvim_create_autocmd_2(____whileTyping_1, {group = group, callback = callback})
    vim.api.nvim_create_autocmd("User", {group = group, pattern = "PreenFormatPost", callback = callback})
end
local function watchForServing(name)
    vim.api.nvim_create_autocmd(
        {"FileType", "BufWinEnter"},
        {
            group = vim.api.nvim_create_augroup(("preen." .. name) .. ".server", {}),
            callback = function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                attachment().updateBuffer(buf)
            end
        }
    )
end
function ____exports.supply(name, adapter, lintsWhileTyping)
    adapters[name] = adapter
    watchForLinting(name, lintsWhileTyping)
    if refreshing[name] ~= nil then
        return
    end
    refreshing[name] = true
    watchForServer(false)
    if adapter.serve ~= nil then
        watchForServing(name)
    end
    vim.schedule(function()
        refreshing[name] = nil
        attachment().updateAllBuffers()
        triggers().lintShownBuffers()
    end)
end
function ____exports.catalogName(kind, name, renamed)
    local spellings = {renamed[name] or name, (string.gsub(name, "_", "-")), (string.gsub(name, "-", "_"))}
    return __TS__ArrayFind(
        spellings,
        function(____, spelling) return builtin(kind, spelling) ~= nil end
    )
end
function ____exports.notInCatalog(what, kind, name)
    local hint = didYouMean(
        name,
        builtinNames(kind)
    )
    return (((((what .. " is not in preen's catalog; define it in ") .. kind) .. "s.NAME and list it in ") .. kind) .. "s_by_ft") .. hint
end
function ____exports.unsupported(what, name, ways)
    return (what .. " is not supported; ") .. (ways[name] or ways._ or "see :help preen-migrating")
end
function ____exports.refusingOthers(path, module, ways)
    return setmetatable(
        module,
        {__index = function(self, key)
            if type(key) ~= "string" or vim.startswith(key, "_") then
                return nil
            end
            return error(
                "preen: " .. ____exports.unsupported((path .. ".") .. key, key, ways),
                2
            )
        end}
    )
end
return ____exports
