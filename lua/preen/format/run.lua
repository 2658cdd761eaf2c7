-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____apply = require("preen.buffer.apply")
local replaceLines = ____apply.replaceLines
local ____auto_2Dsave = require("preen.buffer.auto-save")
local isAutoSavingUndoneText = ____auto_2Dsave.isAutoSavingUndoneText
local ____jobs = require("preen.buffer.jobs")
local cancelJob = ____jobs.cancelJob
local ownJob = ____jobs.ownJob
local ____refusal = require("preen.buffer.refusal")
local CHANGED_MEANWHILE = ____refusal.CHANGED_MEANWHILE
local reasonToRefuse = ____refusal.reasonToRefuse
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local currentLines = ____snapshot.currentLines
local sameLines = ____snapshot.sameLines
local takeSnapshot = ____snapshot.takeSnapshot
local ____options = require("preen.config.options")
local FORMAT_OPTIONS = ____options.FORMAT_OPTIONS
local ____shape = require("preen.config.shape")
local check = ____shape.check
local ____long_2Drun = require("preen.process.long-run")
local showWhenLong = ____long_2Drun.showWhenLong
local ____task = require("preen.process.task")
local hold = ____task.hold
local onFinish = ____task.onFinish
local start = ____task.start
local ____activity = require("preen.report.activity")
local beginActivity = ____activity.beginActivity
local ____notices = require("preen.report.notices")
local reportProblems = ____notices.reportProblems
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local withRange = ____context.withRange
local ____busy = require("preen.format.busy")
local unfinishedCommand = ____busy.unfinishedCommand
local waitUntilIdle = ____busy.waitUntilIdle
local ____chain = require("preen.format.chain")
local describeChainFailure = ____chain.describeChainFailure
local runChain = ____chain.runChain
local ____notices = require("preen.format.notices")
local reportChain = ____notices.reportChain
local reportPlan = ____notices.reportPlan
local ____plan = require("preen.format.plan")
local isExcluded = ____plan.isExcluded
local planFormat = ____plan.planFormat
local ____range = require("preen.format.range")
local clampRange = ____range.clampRange
local rowsWithin = ____range.rowsWithin
local visualRange = ____range.visualRange
local ____wait = require("preen.format.wait")
local timeLimit = ____wait.timeLimit
local waitForChain = ____wait.waitForChain
____exports.FORMAT_JOB = "format"
local NO_FORMATTERS = "No formatters available for buffer"
local function commit(run, lines)
    local ____run_snapshot_0 = run.snapshot
    local buf = ____run_snapshot_0.buf
    local before = ____run_snapshot_0.lines
    if run.refusal ~= nil then
        return false
    end
    if sameLines(lines, before) then
        if currentLines(run.snapshot) ~= before then
            run.refusal = CHANGED_MEANWHILE
        end
        return run.refusal == nil
    end
    if run.chain.options.dry_run == true then
        run.edited = true
        return false
    end
    run.refusal = reasonToRefuse(run.snapshot, lines)
    if run.refusal ~= nil then
        return false
    end
    local ok, failure = pcall(
        replaceLines,
        buf,
        before,
        lines,
        {undojoin = run.edited or run.chain.options.undojoin}
    )
    if not ok then
        run.refusal = "the buffer could not be changed: " .. failure
        return false
    end
    run.edited = true
    run.snapshot = {
        buf = buf,
        lines = lines,
        tick = vim.api.nvim_buf_get_changedtick(buf)
    }
    return true
end
local function conclude(run, outcome, ____bindingPattern0)
    local allOrNothing
    local verbose
    verbose = ____bindingPattern0.verbose
    if verbose == nil then
        verbose = false
    end
    allOrNothing = ____bindingPattern0.allOrNothing
    if allOrNothing == nil then
        allOrNothing = false
    end
    local ____run_1 = run
    local chain = ____run_1.chain
    if outcome.status == "cancelled" then
        return {outcome = "cancelled", error = outcome.reason}
    end
    if outcome.status == "failed" then
        local ____chain_failures_2 = chain.failures
        ____chain_failures_2[#____chain_failures_2 + 1] = {tool = "formatting", message = outcome.message}
    elseif not allOrNothing or #chain.failures == 0 then
        commit(run, chain.lines)
    end
    local overtaken = run.refusal == CHANGED_MEANWHILE or __TS__ArraySome(
        chain.failures,
        function(____, ____bindingPattern0)
            local message
            message = ____bindingPattern0.message
            return message == CHANGED_MEANWHILE
        end
    )
    if overtaken and not verbose then
        return {outcome = "cancelled", error = CHANGED_MEANWHILE}
    end
    if run.refusal ~= nil then
        local ____chain_failures_3 = chain.failures
        ____chain_failures_3[#____chain_failures_3 + 1] = {tool = "formatting", message = run.refusal}
    end
    reportChain(chain, verbose)
    local failure = unpack(chain.failures, 1, 1)
    if failure ~= nil then
        return {
            outcome = "failed",
            error = describeChainFailure(failure)
        }
    end
    return {outcome = run.edited and "changed" or "unchanged"}
end
function ____exports.runPlan(chain, ____bindingPattern0)
    local steps
    steps = ____bindingPattern0.steps
    local ____chain_4 = chain
    local ctx = ____chain_4.ctx
    local options = ____chain_4.options
    local lines = ____chain_4.lines
    local ____temp_5
    if ctx.range == nil then
        ____temp_5 = nil
    else
        ____temp_5 = clampRange(ctx.range, lines)
    end
    local range = ____temp_5
    local ____temp_6
    if options.changed == true then
        ____temp_6 = require("preen.format.changed").rowsChangedSinceGit(ctx, lines, options.quiet)
    else
        ____temp_6 = nil
    end
    local changed = ____temp_6
    if changed == nil then
        chain.range = range
    else
        chain.rows = range == nil and changed or rowsWithin(changed, range)
    end
    runChain(chain, steps)
end
local function reasonNotToStart(options)
    local wrong = reportProblems(check(FORMAT_OPTIONS, options, "format()"))
    if wrong ~= nil then
        return wrong
    end
    local buf = bufferNumber(options.bufnr)
    local ____vim_api_nvim_buf_is_loaded_result_7
    if vim.api.nvim_buf_is_loaded(buf) then
        ____vim_api_nvim_buf_is_loaded_result_7 = nil
    else
        ____vim_api_nvim_buf_is_loaded_result_7 = ("buffer " .. tostring(buf)) .. " is not loaded"
    end
    return ____vim_api_nvim_buf_is_loaded_result_7
end
function ____exports.formatBuffer(given, done, extras)
    if extras == nil then
        extras = {}
    end
    local wrong = reasonNotToStart(given)
    if wrong ~= nil then
        if done ~= nil then
            done(wrong, nil)
        end
        return nil
    end
    local buf = bufferNumber(given.bufnr)
    if given.dry_run ~= true and isAutoSavingUndoneText(buf) then
        cancelJob(buf, ____exports.FORMAT_JOB)
        if done ~= nil then
            done(nil, false)
        end
        return nil
    end
    local verbose = extras.verbose == true
    local ____withRange_15 = withRange
    local ____contextOf_result_14 = contextOf(buf)
    local ____given_range_13 = given.range
    if ____given_range_13 == nil then
        local ____temp_12
        if extras.ignoreSelection == true then
            ____temp_12 = nil
        else
            ____temp_12 = visualRange(buf)
        end
        ____given_range_13 = ____temp_12
    end
    local ctx = ____withRange_15(____contextOf_result_14, ____given_range_13)
    local plan = planFormat(ctx, given, "asked")
    plan.steps = extras.steps or plan.steps
    reportPlan(plan, ctx, given.formatters ~= nil, verbose)
    if #plan.steps == 0 then
        if isExcluded(plan) and __TS__ArrayEvery(
            plan.blocked,
            function(____, ____bindingPattern0)
                local state
                state = ____bindingPattern0.state
                return state ~= "invalid"
            end
        ) then
            if done ~= nil then
                done(nil, false, true)
            end
        else
            if done ~= nil then
                done(NO_FORMATTERS, nil)
            end
        end
        return nil
    end
    local job = plan.options.dry_run == true and "format dry run" or ____exports.FORMAT_JOB
    cancelJob(buf, job)
    local endActivity = beginActivity({
        kind = "formatter",
        buf = buf,
        tools = __TS__ArrayMap(
            plan.steps,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        )
    })
    local snapshot = takeSnapshot(buf)
    local chain = {
        ctx = ctx,
        options = plan.options,
        lines = snapshot.lines,
        runner = extras.runner,
        announces = true,
        failures = {},
        succeeded = {}
    }
    local run = {chain = chain, snapshot = snapshot, edited = false}
    local atStart = unfinishedCommand(buf)
    local function waitToWrite(lines)
        if lines ~= run.snapshot.lines and plan.options.dry_run ~= true then
            waitUntilIdle(run.snapshot, atStart)
        end
    end
    chain.commit = function(lines)
        waitToWrite(lines)
        return commit(run, lines)
    end
    chain.adopt = function()
        local now = takeSnapshot(buf)
        if not run.edited then
            run.edited = not sameLines(now.lines, run.snapshot.lines)
        end
        run.snapshot = now
        return now.lines
    end
    local task = ownJob(
        buf,
        job,
        start(function()
            ____exports.runPlan(chain, plan)
            waitToWrite(chain.lines)
        end)
    )
    local function finish(outcome)
        local ending = conclude(run, outcome, extras)
        endActivity(__TS__ObjectAssign({}, ending, {edited = run.edited and plan.options.dry_run ~= true}))
        if done ~= nil then
            done(ending.error, run.edited, ending.outcome ~= "cancelled" and run.refusal == nil)
        end
    end
    local ____plan_options_22 = plan.options
    local isAsync = ____plan_options_22.async
    local onTimeout = ____plan_options_22.on_timeout
    if isAsync == true or onTimeout == "background" and not hold(
        task,
        timeLimit(plan.options, plan.steps)
    ) then
        showWhenLong(
            task,
            "formatting " .. vim.fs.basename(ctx.filename)
        )
        onFinish(task, finish)
    else
        finish(waitForChain(task, chain, plan.steps))
    end
    return task
end
return ____exports
