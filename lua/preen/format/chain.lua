-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local advance, runServedFormatters, stageFor, askServers, takeStep, announce, restriction
local ____refusal = require("preen.buffer.refusal")
local CHANGED_MEANWHILE = ____refusal.CHANGED_MEANWHILE
local ____snapshot = require("preen.buffer.snapshot")
local sameLines = ____snapshot.sameLines
local ____task = require("preen.process.task")
local defer = ____task.defer
local withTimeout = ____task.withTimeout
local ____activity = require("preen.report.activity")
local emit = ____activity.emit
local ____lines = require("preen.text.lines")
local toText = ____lines.toText
local ____accept = require("preen.tool.accept")
local NO_TEXT = ____accept.NO_TEXT
local objectionTo = ____accept.objectionTo
local ____context = require("preen.tool.context")
local withRange = ____context.withRange
local ____resolve = require("preen.tool.resolve")
local resolveTool = ____resolve.resolveTool
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local ____select = require("preen.tool.select")
local servedFormatters = ____select.servedFormatters
local ____clients = require("preen.lsp.clients")
local clientsFor = ____clients.clientsFor
local isOwnServer = ____clients.isOwnServer
local ____range = require("preen.format.range")
local clampRange = ____range.clampRange
local indentMatters = ____range.indentMatters
local lineRange = ____range.lineRange
local rowsOf = ____range.rowsOf
local ____step = require("preen.format.step")
local runStep = ____step.runStep
local ____by_2Dpath = require("preen.tool.by-path")
local takingPath = ____by_2Dpath.takingPath
function advance(chain, output)
    local ____chain_0 = chain
    local lines = ____chain_0.lines
    local range = ____chain_0.range
    if sameLines(output, lines) then
        return
    end
    local ____temp_1
    if range == nil then
        ____temp_1 = chain.rows
    else
        ____temp_1 = {rowsOf(range)}
    end
    local rows = ____temp_1
    if rows == nil then
        chain.lines = output
        return
    end
    local ____restriction_result_2 = restriction()
    local restrictToRows = ____restriction_result_2.restrictToRows
    local carryRows = ____restriction_result_2.carryRows
    chain.lines = restrictToRows(
        lines,
        output,
        rows,
        indentMatters(chain.ctx.filetype)
    )
    chain.rows = carryRows(lines, chain.lines, rows)
    local carried = unpack(chain.rows, 1, 1)
    local ____chain_4 = chain
    local ____temp_3
    if range == nil or carried == nil then
        ____temp_3 = nil
    else
        ____temp_3 = clampRange(
            lineRange(carried[1] + 1, carried[2] + 1),
            chain.lines
        )
    end
    ____chain_4.range = ____temp_3
end
function runServedFormatters(chain)
    local steps = {}
    for ____, name in ipairs(servedFormatters(chain.ctx.buf)) do
        local tool = resolveTool("formatter", name, chain.ctx, "asked")
        if tool.state == "ready" then
            steps[#steps + 1] = tool
        elseif tool.state ~= "skipped" then
            local ____chain_failures_5 = chain.failures
            ____chain_failures_5[#____chain_failures_5 + 1] = {tool = name, message = tool.reason}
        end
    end
    ____exports.runChain(chain, steps)
end
function stageFor(chain, step, client)
    local ____chain_6 = chain
    local ctx = ____chain_6.ctx
    local ____ctx_7 = ctx
    local buf = ____ctx_7.buf
    local tick = vim.api.nvim_buf_get_changedtick(buf)
    local function isStale()
        return vim.api.nvim_buf_get_changedtick(buf) ~= tick
    end
    return {
        buf = buf,
        isStale = isStale,
        lines = function() return chain.lines end,
        take = function(output)
            if isStale() then
                error(CHANGED_MEANWHILE, 0)
            end
            local objection = objectionTo(__TS__ObjectAssign(
                {},
                step,
                {
                    ctx = ctx,
                    text = toText(chain.lines),
                    answer = toText(output)
                }
            ))
            if objection ~= nil then
                error((client.name .. " ") .. (objection == NO_TEXT and "would have removed all the text" or objection), 0)
            end
            advance(chain, output)
        end,
        show = function()
            local ____opt_8 = chain.commit
            local shown = (____opt_8 and ____opt_8(chain.lines)) == true
            tick = vim.api.nvim_buf_get_changedtick(buf)
            return shown
        end,
        adopt = function()
            local ____advance_13 = advance
            local ____chain_12 = chain
            local ____opt_10 = chain.adopt
            ____advance_13(
                ____chain_12,
                ____opt_10 and ____opt_10() or chain.lines
            )
            tick = vim.api.nvim_buf_get_changedtick(buf)
        end
    }
end
function askServers(chain, step, ____bindingPattern0)
    local name
    local action
    action = ____bindingPattern0.action
    name = ____bindingPattern0.name
    local ____chain_14 = chain
    local ctx = ____chain_14.ctx
    local options = ____chain_14.options
    local lsp = require("preen.lsp.requests")
    local failures = {}
    for ____, client in ipairs(clientsFor({action = action, name = name}, ctx.buf, options, chain.range ~= nil)) do
        do
            local ____opt_15 = chain.commit
            if (____opt_15 and ____opt_15(chain.lines)) ~= true then
                break
            end
            if isOwnServer(client) then
                runServedFormatters(chain)
                goto __continue20
            end
            local stage = stageFor(chain, step, client)
            local ____lsp_formatsRanges_result_17
            if lsp.formatsRanges(client, ctx.buf) then
                ____lsp_formatsRanges_result_17 = chain.range
            else
                ____lsp_formatsRanges_result_17 = nil
            end
            local range = ____lsp_formatsRanges_result_17
            local ok, failure = pcall(function()
                if action == nil then
                    stage.take(lsp.formatWithServer(
                        client,
                        withRange(ctx, range),
                        chain.lines,
                        options
                    ))
                else
                    require("preen.lsp.source-action").applySourceAction(client, action, stage, options.dry_run == true)
                end
            end)
            if not ok then
                failures[#failures + 1] = stage.isStale() and CHANGED_MEANWHILE or failure
            end
        end
        ::__continue20::
    end
    if failures[1] ~= nil then
        error(failures[1], 0)
    end
end
function takeStep(chain, step)
    local ____step_definition_18 = step.definition
    local lsp = ____step_definition_18.lsp
    if lsp ~= nil then
        askServers(chain, step, lsp)
        return
    end
    local ctx = withRange(chain.ctx, chain.range)
    local ____runStep_result_19 = runStep(
        takingPath(step, ctx, chain.lines),
        ctx,
        chain.lines,
        chain.runner or runTool
    )
    local lines = ____runStep_result_19.lines
    local failure = ____runStep_result_19.failure
    advance(chain, lines)
    if failure ~= nil then
        error(failure, 0)
    end
end
function announce(____bindingPattern0, ____bindingPattern1)
    local ctx
    local announces
    announces = ____bindingPattern0.announces
    ctx = ____bindingPattern0.ctx
    local definition
    local name
    name = ____bindingPattern1.name
    definition = ____bindingPattern1.definition
    if announces ~= true or definition.lsp ~= nil then
        return nil
    end
    emit("PreenFormatterPre", {buf = ctx.buf, tool = name})
    local running = true
    local function ended(failure)
        if not running then
            return
        end
        running = false
        emit("PreenFormatterPost", {buf = ctx.buf, tool = name, error = failure})
    end
    defer(function()
        ended("it was stopped")
    end)
    return ended
end
function ____exports.runChain(chain, steps)
    for ____, step in ipairs(steps) do
        local ____opt_20 = chain.rows
        if (____opt_20 and #____opt_20) == 0 then
            return
        end
        local ____step_definition_22 = step.definition
        local timeout = ____step_definition_22.timeout_ms
        chain.running = step.name
        local ended = announce(chain, step)
        local outcome = withTimeout(
            timeout,
            function()
                takeStep(chain, step)
            end
        )
        chain.running = nil
        if outcome.status == "done" then
            local ____chain_succeeded_23 = chain.succeeded
            ____chain_succeeded_23[#____chain_succeeded_23 + 1] = step.name
        else
            local message = outcome.status == "failed" and outcome.message or ("it timed out after " .. tostring(timeout or 0)) .. " ms; raise its timeout_ms"
            local ____chain_failures_24 = chain.failures
            ____chain_failures_24[#____chain_failures_24 + 1] = {tool = step.name, message = message}
        end
        if ended ~= nil then
            local ____temp_28
            if outcome.status == "done" then
                ____temp_28 = nil
            else
                local ____opt_26 = chain.failures[#chain.failures]
                ____temp_28 = ____opt_26 and ____opt_26.message
            end
            ended(____temp_28)
        end
    end
end
restriction = function() return require("preen.text.restrict") end
function ____exports.describeChainFailure(____bindingPattern0)
    local message
    local tool
    tool = ____bindingPattern0.tool
    message = ____bindingPattern0.message
    return (tool .. " failed: ") .. message
end
return ____exports
