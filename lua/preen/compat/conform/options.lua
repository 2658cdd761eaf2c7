-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____options = require("preen.config.options")
local DEFAULT_FORMAT_FIELDS = ____options.DEFAULT_FORMAT_FIELDS
local FORMAT_FIELDS = ____options.FORMAT_FIELDS
local SETUP_FIELDS = ____options.SETUP_FIELDS
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____keys = require("preen.compat.keys")
local knownKeys = ____keys.knownKeys
local function lspFormat(____bindingPattern0)
    local older
    local mode
    mode = ____bindingPattern0.lsp_format
    older = ____bindingPattern0.lsp_fallback
    if mode ~= nil then
        return mode == false and "never" or mode
    end
    if older == nil then
        return nil
    end
    if older == "always" then
        return "last"
    end
    return truthy(older) and "fallback" or "never"
end
function ____exports.respell(given, fields)
    if type(given) ~= "table" then
        return given
    end
    local options = given
    local ____knownKeys_1 = knownKeys
    local ____options_bufnr_0 = options.bufnr
    if ____options_bufnr_0 == nil then
        ____options_bufnr_0 = options.buf
    end
    return ____knownKeys_1(
        __TS__ObjectAssign(
            {},
            options,
            {
                bufnr = ____options_bufnr_0,
                lsp_format = lspFormat(options)
            }
        ),
        fields
    )
end
function ____exports.formatOptions(given)
    local ____exports_respell_3 = ____exports.respell
    local ____given_2 = given
    if ____given_2 == nil then
        ____given_2 = {}
    end
    return ____exports_respell_3(____given_2, FORMAT_FIELDS)
end
function ____exports.defaultOptions(given)
    return ____exports.respell(given, DEFAULT_FORMAT_FIELDS)
end
local function saveSetting(given)
    if given ~= true and type(given) ~= "table" and type(given) ~= "function" then
        return given
    end
    return function(bufnr)
        if require("preen.compat.conform.redirect").savesAreRedirected() then
            return nil, nil
        end
        if type(given) ~= "function" then
            return ____exports.formatOptions(given == true and ({}) or given), nil
        end
        local options, done = given(bufnr)
        local told = require("preen.compat.conform.errors").inConformsWords(done)
        return ____exports.respell(options, FORMAT_FIELDS), told
    end
end
function ____exports.setupOptions(given)
    return __TS__ObjectAssign(
        {},
        knownKeys(given, SETUP_FIELDS),
        {
            default_format_opts = ____exports.defaultOptions(given.default_format_opts),
            format_on_save = saveSetting(given.format_on_save),
            format_after_save = saveSetting(given.format_after_save)
        }
    )
end
return ____exports
