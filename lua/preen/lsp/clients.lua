-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____select = require("preen.tool.select")
local servedFormatters = ____select.servedFormatters
local ____load = require("preen.util.load")
local loadedModules = ____load.loadedModules
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
____exports.FORMATTING = "textDocument/formatting"
____exports.RANGE_FORMATTING = "textDocument/rangeFormatting"
____exports.CODE_ACTION = "textDocument/codeAction"
function ____exports.isOwnServer(client)
    return client.config.preen_offers ~= nil
end
function ____exports.supports(client, method, buf)
    return #vim.lsp.get_clients({bufnr = buf, id = client.id, method = method}) > 0
end
function ____exports.clientsFor(step, buf, options, ranged)
    if loadedModules["vim.lsp"] == nil then
        return {}
    end
    local methods = step.action ~= nil and ({____exports.CODE_ACTION}) or (ranged and ({____exports.RANGE_FORMATTING, ____exports.FORMATTING}) or ({____exports.FORMATTING}))
    local ownServes = step.action == nil and #servedFormatters(buf) > 0
    local clients = __TS__ArrayFilter(
        __TS__ArrayFilter(
            vim.lsp.get_clients({bufnr = buf, id = options.id, name = step.name or options.name}),
            function(____, client) return (ownServes or not ____exports.isOwnServer(client)) and __TS__ArraySome(
                methods,
                function(____, method) return ____exports.supports(client, method, buf) end
            ) end
        ),
        function(____, client) return options.filter == nil or truthy(options.filter(client)) end
    )
    table.sort(
        clients,
        function(a, b) return a.id < b.id end
    )
    return clients
end
return ____exports
