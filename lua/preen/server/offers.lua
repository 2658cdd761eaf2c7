-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____publish = require("preen.lint.publish")
local publishedIn = ____publish.publishedIn
local ____select = require("preen.tool.select")
local selectFormatters = ____select.selectFormatters
local selectService = ____select.selectService
local servedFormatters = ____select.servedFormatters
function ____exports.offersFixes()
    local ____settings_0 = settings
    local server = ____settings_0.server
    local ____temp_1
    if type(server) == "boolean" then
        ____temp_1 = server
    else
        ____temp_1 = server.fixes ~= false
    end
    return ____temp_1
end
function ____exports.exposesFormatters()
    local ____settings_2 = settings
    local server = ____settings_2.server
    return type(server) == "table" and server.formatting == true
end
local function hasRemedies(buf)
    for ____, ____temp_7 in pairs(publishedIn(buf)) do
        local results
        local linter
        linter = ____temp_7.linter
        results = ____temp_7.results
        local suppressible = linter.definition.suppress ~= nil
        local remediable = __TS__ArraySome(
            results,
            function(____, ____bindingPattern0)
                local finding
                local diagnostic
                diagnostic = ____bindingPattern0.diagnostic
                finding = ____bindingPattern0.finding
                local ____opt_3 = finding and finding.fixes
                return (____opt_3 and ____opt_3[1]) ~= nil or suppressible and diagnostic.code ~= nil
            end
        )
        if remediable then
            return true
        end
    end
    return false
end
function ____exports.offersFor(buf, hadActions)
    if settings.server == false then
        return nil
    end
    local ____opt_8 = selectService(buf)
    local config = ____opt_8 and ____opt_8.config
    local offers = {
        actions = config ~= nil or ____exports.offersFixes() and (hadActions or hasRemedies(buf)),
        hover = false,
        formatting = ____exports.exposesFormatters() and #selectFormatters(buf).choices > 0 or #servedFormatters(buf) > 0,
        config = config
    }
    local sources = vim.tbl_isempty(settings.sources) and config == nil and ({}) or require("preen.server.sources").sourcesFor(buf)
    for ____, ____value in ipairs(sources) do
        local source = ____value.source
        if not offers.actions then
            offers.actions = source.code_actions ~= nil
        end
        if not offers.hover then
            offers.hover = source.hover ~= nil
        end
        if source.completion ~= nil then
            local ____array_10 = __TS__SparseArrayNew(unpack(offers.completion or ({})))
            __TS__SparseArrayPush(
                ____array_10,
                unpack(source.trigger_characters or ({}))
            )
            offers.completion = {__TS__SparseArraySpread(____array_10)}
        end
    end
    return (offers.actions or offers.hover or offers.formatting or offers.completion ~= nil) and offers or nil
end
return ____exports
