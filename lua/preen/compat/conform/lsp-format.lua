-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local ____clients = require("preen.lsp.clients")
local clientsFor = ____clients.clientsFor
local ____calls = require("preen.compat.conform.calls")
local formatWith = ____calls.format
local ____options = require("preen.compat.conform.options")
local formatOptions = ____options.formatOptions
function ____exports.get_format_clients(given)
    local options = formatOptions(given)
    return clientsFor(
        {},
        bufferNumber(options.bufnr),
        options,
        options.range ~= nil
    )
end
function ____exports.format(given, callback)
    formatWith(
        __TS__ObjectAssign(
            {},
            formatOptions(given),
            {formatters = {}, lsp_format = "prefer"}
        ),
        callback
    )
end
return ____exports
