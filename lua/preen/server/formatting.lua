-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local currentLines = ____snapshot.currentLines
local takeSnapshot = ____snapshot.takeSnapshot
local ____edits = require("preen.lsp.edits")
local toLspPosition = ____edits.toLspPosition
local ____notices = require("preen.format.notices")
local reportChain = ____notices.reportChain
local reportPlan = ____notices.reportPlan
local ____plan = require("preen.format.plan")
local planFormat = ____plan.planFormat
local ____run = require("preen.format.run")
local runPlan = ____run.runPlan
local ____diff = require("preen.text.diff")
local computeEdits = ____diff.computeEdits
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local withRange = ____context.withRange
local ____select = require("preen.tool.select")
local servedFormatters = ____select.servedFormatters
local ____offers = require("preen.server.offers")
local exposesFormatters = ____offers.exposesFormatters
____exports.ENCODING = "utf-16"
function ____exports.formattingEdits(buf, range)
    local ctx = withRange(
        contextOf(buf),
        range
    )
    local snapshot = takeSnapshot(buf)
    local lines = snapshot.lines
    local served = planFormat(
        ctx,
        {
            formatters = servedFormatters(buf),
            lsp_format = "never",
            stop_after_first = false
        },
        "asked"
    )
    reportPlan(served, ctx, true, false)
    local own = exposesFormatters() and planFormat(ctx, {lsp_format = "never"}, "asked") or nil
    if own ~= nil then
        reportPlan(own, ctx, false, false)
    end
    local chain = {
        ctx = ctx,
        options = own and own.options or ({}),
        lines = lines,
        failures = {},
        succeeded = {}
    }
    local ____runPlan_5 = runPlan
    local ____array_4 = __TS__SparseArrayNew(unpack(own and own.steps or ({})))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(served.steps)
    )
    ____runPlan_5(
        chain,
        __TS__ObjectAssign(
            {},
            served,
            {steps = {__TS__SparseArraySpread(____array_4)}}
        )
    )
    reportChain(chain, false)
    if not vim.api.nvim_buf_is_loaded(buf) or currentLines(snapshot) ~= lines then
        return {}
    end
    return __TS__ArrayMap(
        computeEdits(lines, chain.lines),
        function(____, edit) return {
            range = {
                start = toLspPosition(lines, edit.row, edit.col, ____exports.ENCODING),
                ["end"] = toLspPosition(lines, edit.endRow, edit.endCol, ____exports.ENCODING)
            },
            newText = table.concat(edit.lines, "\n")
        } end
    )
end
return ____exports
