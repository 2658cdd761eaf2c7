-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____jobs = require("preen.buffer.jobs")
local cancelJob = ____jobs.cancelJob
local ownJob = ____jobs.ownJob
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local takeSnapshot = ____snapshot.takeSnapshot
local ____options = require("preen.config.options")
local LINT_OPTIONS = ____options.LINT_OPTIONS
local LINTER_LIST = ____options.LINTER_LIST
local ____shape = require("preen.config.shape")
local check = ____shape.check
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____task = require("preen.process.task")
local onFinish = ____task.onFinish
local start = ____task.start
local withTimeout = ____task.withTimeout
local ____activity = require("preen.report.activity")
local beginActivity = ____activity.beginActivity
local ____log = require("preen.report.log")
local log = ____log.log
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local notifyOnce = ____notices.notifyOnce
local reportProblem = ____notices.reportProblem
local reportProblems = ____notices.reportProblems
local settle = ____notices.settle
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____held_2Dnotice = require("preen.tool.held-notice")
local announceHeld = ____held_2Dnotice.announceHeld
local ____switches = require("preen.tool.switches")
local isOn = ____switches.isOn
local ____diagnostics = require("preen.lint.diagnostics")
local toResults = ____diagnostics.toResults
local ____inspect = require("preen.lint.inspect")
local checksProject = ____inspect.checksProject
local inspect = ____inspect.inspect
local ____plan = require("preen.lint.plan")
local planLint = ____plan.planLint
local ____publish = require("preen.lint.publish")
local namespaceOf = ____publish.namespaceOf
local publish = ____publish.publish
local withdraw = ____publish.withdraw
local function projects()
    return require("preen.lint.project")
end
function ____exports.lintJob(name)
    return "lint " .. name
end
function ____exports.lintLines(linter, ctx, lines)
    local ____linter_0 = linter
    local name = ____linter_0.name
    local definition = ____linter_0.definition
    local limit = definition.timeout_ms or settings.lint_timeout_ms
    local outcome = withTimeout(
        limit,
        function() return inspect(linter, ctx, lines) end
    )
    if outcome.status == "failed" then
        error(outcome.message, 0)
    end
    if outcome.status == "cancelled" then
        error(
            ("it timed out after " .. tostring(limit)) .. " ms; raise its timeout_ms",
            0
        )
    end
    local report = outcome.value
    local ____temp_1
    if report == nil then
        ____temp_1 = nil
    else
        ____temp_1 = {
            linter = linter,
            text = report.text,
            results = toResults(report, name, definition)
        }
    end
    return ____temp_1
end
local function tell(voice, topic, level, message)
    if voice == "verbose" then
        notify(level, message)
    elseif voice == "once" then
        notifyOnce(topic, level, message)
    end
end
function ____exports.reportBlocked(tool, ctx, voice)
    local ____tool_2 = tool
    local name = ____tool_2.name
    local state = ____tool_2.state
    local reason = ____tool_2.reason
    if state == "held" and voice ~= "verbose" then
        announceHeld(tool, ctx)
    elseif state == "invalid" and voice == "once" then
        reportProblem(reason)
    elseif state ~= "skipped" or voice == "verbose" then
        tell(voice, "missing linter " .. name, 3, (name .. " cannot run: ") .. reason)
    end
end
local function clearFindings(name, buf)
    cancelJob(
        buf,
        ____exports.lintJob(name)
    )
    withdraw(function(other, otherBuf) return other == name and otherBuf == buf end)
    vim.diagnostic.reset(
        namespaceOf(name),
        buf
    )
end
function ____exports.startLinter(linter, ctx, snapshot, voice)
    local ____linter_3 = linter
    local name = ____linter_3.name
    local topic = (("linter " .. name) .. " in ") .. (linter.cwd or "")
    cancelJob(
        ctx.buf,
        ____exports.lintJob(name)
    )
    local endActivity = beginActivity({kind = "linter", buf = ctx.buf, tools = {name}})
    local function lintText()
        local found = ____exports.lintLines(linter, ctx, snapshot.lines)
        if found ~= nil then
            publish(found, snapshot)
        elseif voice == "verbose" then
            notify(3, name .. " reads the file on disk; save it first")
        end
    end
    local task = checksProject(linter.definition) and projects().startProjectRun(linter, ctx, voice == "verbose") or ownJob(
        ctx.buf,
        ____exports.lintJob(name),
        start(lintText)
    )
    onFinish(
        task,
        function(outcome)
            if outcome.status == "done" then
                settle(topic)
                endActivity({outcome = "done"})
            elseif outcome.status == "cancelled" then
                endActivity({outcome = "cancelled", error = outcome.reason})
            else
                local message = (name .. " failed: ") .. outcome.message
                log(4, (ctx.filename .. ": ") .. message)
                tell(voice, topic, 4, message)
                endActivity({outcome = "failed", error = message})
            end
        end
    )
    return task
end
function ____exports.lintBuffer(given, options, asked, onlyOpened)
    if asked == nil then
        asked = false
    end
    if onlyOpened == nil then
        onlyOpened = false
    end
    local names = type(given) == "string" and ({given}) or given
    local problems = check(
        LINT_OPTIONS,
        options,
        "try_lint()",
        check(LINTER_LIST, names, "try_lint() names")
    )
    if reportProblems(problems) ~= nil then
        return {}
    end
    local buf = bufferNumber(options.bufnr)
    if not vim.api.nvim_buf_is_loaded(buf) or vim.v.exiting ~= vim.NIL or not asked and not isOn("linter", buf) then
        return {}
    end
    local ctx = contextOf(buf)
    local voice = asked and "verbose" or (options.ignore_errors == true and "silent" or "once")
    local planned = planLint(ctx, names, options, asked and "asked" or "incidental")
    if asked and #planned == 0 then
        notify(3, ("no linter is set for filetype \"" .. ctx.filetype) .. "\"; add one to linters_by_ft")
    end
    local tasks = {}
    local snapshot
    for ____, linter in ipairs(planned) do
        if linter.state ~= "ready" and linter.excluded == true then
            clearFindings(linter.name, buf)
        elseif linter.state ~= "ready" then
            ____exports.reportBlocked(linter, ctx, voice)
        elseif not onlyOpened or not checksProject(linter.definition) or not projects().isCovered(linter, ctx.filename) then
            local ____exports_startLinter_4 = ____exports.startLinter
            snapshot = snapshot or takeSnapshot(buf)
            tasks[#tasks + 1] = ____exports_startLinter_4(linter, ctx, snapshot, voice)
        end
    end
    return tasks
end
return ____exports
