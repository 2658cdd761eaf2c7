-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____jobs = require("preen.buffer.jobs")
local cancelJob = ____jobs.cancelJob
local ownJob = ____jobs.ownJob
local ____snapshot = require("preen.buffer.snapshot")
local takeSnapshot = ____snapshot.takeSnapshot
local ____names = require("preen.document.names")
local fileOf = ____names.fileOf
local ____options = require("preen.config.options")
local FORMAT_OPTIONS = ____options.FORMAT_OPTIONS
local ____shape = require("preen.config.shape")
local check = ____shape.check
local isUsable = ____shape.isUsable
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____task = require("preen.process.task")
local sleep = ____task.sleep
local start = ____task.start
local ____notices = require("preen.report.notices")
local quietly = ____notices.quietly
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local withRange = ____context.withRange
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____ahead_2Dstore = require("preen.save.ahead-store")
local buffersWithStored = ____ahead_2Dstore.buffersWithStored
local dropStored = ____ahead_2Dstore.dropStored
local runAndStore = ____ahead_2Dstore.runAndStore
local storedResult = ____ahead_2Dstore.storedResult
local ____plan = require("preen.format.plan")
local planFormat = ____plan.planFormat
local ____run = require("preen.format.run")
local runPlan = ____run.runPlan
local ____request = require("preen.save.request")
local saveRequest = ____request.saveRequest
local AHEAD_JOB = "format ahead"
local OUTSIDE_CHANGES = {
    "FocusGained",
    "VimResume",
    "ShellCmdPost",
    "ShellFilterPost",
    "TermLeave",
    "TermClose",
    "DirChanged",
    "BufWritePost"
}
local latest = {buf = 0, tick = 0, at = 0, started = false}
local function mayRunAhead(____bindingPattern0)
    local definition
    definition = ____bindingPattern0.definition
    return definition.side_effect_free == true and definition.stdin ~= false
end
local function writingNothing(step)
    local definition = __TS__ObjectAssign({}, step.definition)
    definition.in_place_flags = nil
    return __TS__ObjectAssign({}, step, {definition = definition})
end
local function planAhead(buf)
    local request = saveRequest("format_on_save", buf)
    if request == nil or not isUsable(check(FORMAT_OPTIONS, request.options, "")) then
        return nil
    end
    local plan = planFormat(
        contextOf(buf),
        request.options,
        "incidental"
    )
    local stop = __TS__ArrayFindIndex(
        plan.steps,
        function(____, step) return not mayRunAhead(step) end
    )
    local steps = stop < 0 and plan.steps or __TS__ArraySlice(plan.steps, 0, stop)
    return __TS__ObjectAssign(
        {},
        plan,
        {steps = __TS__ArrayMap(
            steps,
            function(____, step) return writingNothing(step) end
        )}
    )
end
local function runAhead(buf)
    latest.started = true
    local ____bufferOptions_result_modified_0
    if bufferOptions(buf).modified then
        ____bufferOptions_result_modified_0 = quietly(function() return planAhead(buf) end)
    else
        ____bufferOptions_result_modified_0 = nil
    end
    local plan = ____bufferOptions_result_modified_0
    if plan == nil or #plan.steps == 0 then
        return
    end
    local ctx = withRange(
        contextOf(buf),
        plan.options.range
    )
    runPlan(
        {
            ctx = ctx,
            options = plan.options,
            lines = takeSnapshot(buf).lines,
            runner = runAndStore,
            failures = {},
            succeeded = {}
        },
        plan
    )
end
local function drop(buf)
    cancelJob(buf, AHEAD_JOB)
    dropStored(buf)
end
function ____exports.onEdit(buf, event)
    local tick, now = vim.api.nvim_buf_get_changedtick(buf), vim.uv.hrtime() / 1000000
    local seen = latest.buf == buf and latest.tick == tick
    if seen and (latest.started or event ~= "InsertLeave") then
        return
    end
    local delay = settings.format_ahead_delay_ms
    local immediate = event == "InsertLeave" or event == "TextChanged" and now - latest.at > delay
    local ____temp_1 = {buf, tick, now, false}
    latest.buf = ____temp_1[1]
    latest.tick = ____temp_1[2]
    latest.at = ____temp_1[3]
    latest.started = ____temp_1[4]
    drop(buf)
    if fileOf(buf) == nil then
        return
    end
    local task = start(function()
        sleep(immediate and 0 or delay)
        runAhead(buf)
    end)
    ownJob(buf, AHEAD_JOB, task)
end
function ____exports.dropAll()
    for ____, buf in ipairs(buffersWithStored()) do
        drop(buf)
    end
end
local group = vim.api.nvim_create_augroup("preen.ahead", {})
vim.api.nvim_create_autocmd(OUTSIDE_CHANGES, {group = group, callback = ____exports.dropAll})
vim.api.nvim_create_autocmd(
    "BufUnload",
    {
        group = group,
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            drop(buf)
        end
    }
)
function ____exports.runnerForSave(buf)
    cancelJob(buf, AHEAD_JOB)
    return function(invocation, step)
        local ____mayRunAhead_result_2
        if mayRunAhead(step) then
            ____mayRunAhead_result_2 = storedResult(invocation, step)
        else
            ____mayRunAhead_result_2 = nil
        end
        local stored = ____mayRunAhead_result_2
        if stored ~= nil then
            return stored
        end
        dropStored(buf)
        return runTool(invocation)
    end
end
return ____exports
