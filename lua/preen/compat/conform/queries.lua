-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local ____plan = require("preen.format.plan")
local ALL_SERVERS = ____plan.ALL_SERVERS
local planFormat = ____plan.planFormat
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local withRange = ____context.withRange
local ____select = require("preen.tool.select")
local selectFormatters = ____select.selectFormatters
function ____exports.namesFor(bufnr)
    return __TS__ArrayFlat(selectFormatters(bufferNumber(bufnr)).choices)
end
function ____exports.fallsBackToServers(options)
    local ctx = withRange(
        contextOf(bufferNumber(options.bufnr)),
        options.range
    )
    return planFormat(
        ctx,
        __TS__ObjectAssign({}, options, {lsp_format = "fallback"}),
        "asked"
    ).steps[1] == ALL_SERVERS
end
return ____exports
