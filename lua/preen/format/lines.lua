-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local ____task = require("preen.process.task")
local onFinish = ____task.onFinish
local start = ____task.start
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____chain = require("preen.format.chain")
local describeChainFailure = ____chain.describeChainFailure
local runChain = ____chain.runChain
local ____notices = require("preen.format.notices")
local reportPlan = ____notices.reportPlan
local ____plan = require("preen.format.plan")
local planFormat = ____plan.planFormat
local ____range = require("preen.format.range")
local clampRange = ____range.clampRange
local ____wait = require("preen.format.wait")
local waitForChain = ____wait.waitForChain
function ____exports.formatLines(names, lines, options, done)
    local ctx = contextOf(bufferNumber(options.bufnr))
    local plan = planFormat(
        ctx,
        __TS__ObjectAssign({}, options, {formatters = names, lsp_format = "never"}),
        "asked"
    )
    reportPlan(plan, ctx, true, false)
    local ____temp_0
    if options.range == nil then
        ____temp_0 = nil
    else
        ____temp_0 = clampRange(options.range, lines)
    end
    local range = ____temp_0
    local chain = {
        ctx = ctx,
        options = plan.options,
        lines = lines,
        range = range,
        announces = true,
        failures = {},
        succeeded = {}
    }
    local task = start(function()
        runChain(chain, plan.steps)
    end)
    local function finish(outcome)
        local ____temp_1
        if chain.failures[1] == nil then
            ____temp_1 = nil
        else
            ____temp_1 = describeChainFailure(chain.failures[1])
        end
        local message = ____temp_1
        if outcome.status ~= "done" then
            message = outcome.status == "failed" and outcome.message or outcome.reason
        end
        local ____temp_2
        if message == nil then
            ____temp_2 = nil
        else
            ____temp_2 = {message = message}
        end
        local failure = ____temp_2
        if done ~= nil then
            done(failure, chain.lines)
        end
        return failure
    end
    if options.async ~= true then
        return finish(waitForChain(task, chain, plan.steps)), chain.lines
    end
    onFinish(task, finish)
    return nil, nil
end
return ____exports
