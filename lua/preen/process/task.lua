-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.TIMED_OUT = "timed out"
local INTERRUPTED = "interrupted"
local SLICE_NS = 4000000
local FOREVER_MS = 2 ^ 31 - 1
local tasks = {}
local blockers = 0
local duePauses = {}
local function current()
    local thread = coroutine.running()
    local ____temp_0
    if thread == nil then
        ____temp_0 = nil
    else
        ____temp_0 = tasks[thread]
    end
    return ____temp_0
end
local function finish(task, outcome)
    if task.outcome ~= nil then
        return
    end
    task.outcome = outcome
    local ____opt_1 = task.abort
    if ____opt_1 ~= nil then
        ____opt_1()
    end
    do
        local index = #task.cleanups - 1
        while index >= 0 do
            local ____opt_3 = task.cleanups[index + 1]
            if ____opt_3 ~= nil then
                ____opt_3()
            end
            index = index - 1
        end
    end
    for ____, listener in ipairs(task.listeners) do
        listener(outcome)
    end
    if coroutine.status(task.thread) == "suspended" then
        tasks[task.thread] = nil
    end
end
local function pause()
    local due = duePauses
    duePauses = {}
    for ____, action in ipairs(due) do
        action()
    end
end
function ____exports.atNextPause(action)
    duePauses[#duePauses + 1] = action
    if current() == nil then
        vim.schedule(pause)
    end
end
local function step(task)
    if task.outcome ~= nil then
        return
    end
    task.abort = nil
    task.resumedAt = vim.uv.hrtime()
    local ok, value = coroutine.resume(task.thread)
    if #duePauses > 0 and current() == nil then
        pause()
    end
    local ended = coroutine.status(task.thread) == "dead"
    if ended or task.outcome ~= nil then
        tasks[task.thread] = nil
    end
    if not ok then
        finish(
            task,
            {
                status = "failed",
                message = tostring(value)
            }
        )
    elseif ended then
        finish(task, {status = "done", value = value})
    end
end
function ____exports.start(body)
    local task = {
        thread = coroutine.create(body),
        cleanups = {},
        listeners = {},
        resumedAt = 0
    }
    tasks[task.thread] = task
    step(task)
    return task
end
function ____exports.cancel(task, reason)
    finish(task, {status = "cancelled", reason = reason})
end
function ____exports.cancelAll(reason)
    local running = {}
    for ____, task in pairs(tasks) do
        running[#running + 1] = task
    end
    for ____, task in ipairs(running) do
        ____exports.cancel(task, reason)
    end
end
function ____exports.onFinish(task, listener)
    if task.outcome == nil then
        local ____task_listeners_5 = task.listeners
        ____task_listeners_5[#____task_listeners_5 + 1] = listener
    else
        listener(task.outcome)
    end
end
function ____exports.inTask()
    return current() ~= nil
end
local function requireTask()
    local task = current()
    if task == nil then
        error("preen: this must be called from a task", 0)
    end
    if task.outcome ~= nil then
        coroutine.yield()
    end
    return task
end
function ____exports.defer(cleanup)
    local ____requireTask_result_cleanups_6 = requireTask().cleanups
    ____requireTask_result_cleanups_6[#____requireTask_result_cleanups_6 + 1] = cleanup
end
function ____exports.suspend(begin)
    local task = requireTask()
    local wait = {settled = false, suspended = false}
    local abort = begin(function(value)
        if wait.settled then
            return
        end
        wait.settled = true
        wait.value = value
        if not wait.suspended then
            return
        end
        task.abort = nil
        if not vim.in_fast_event() then
            step(task)
        else
            vim.schedule(function()
                step(task)
            end)
        end
    end)
    if not wait.settled then
        wait.suspended = true
        if abort ~= nil then
            task.abort = abort
        end
        if task.outcome ~= nil then
            local ____opt_7 = task.abort
            if ____opt_7 ~= nil then
                ____opt_7()
            end
        end
        coroutine.yield()
    end
    return wait.value
end
function ____exports.after(ms, callback)
    local timer = vim.uv.new_timer()
    local stopped = false
    local function stop()
        stopped = true
        if not timer:is_closing() then
            timer:close()
        end
    end
    vim.uv.update_time()
    timer:start(
        ms,
        0,
        function()
            timer:close()
            vim.schedule(function()
                if not stopped then
                    callback()
                end
            end)
        end
    )
    return stop
end
function ____exports.sleep(ms)
    ____exports.suspend(function(resume) return ____exports.after(
        ms,
        function()
            resume(nil)
        end
    ) end)
end
function ____exports.pace()
    local task = current()
    if task ~= nil and vim.uv.hrtime() - task.resumedAt > SLICE_NS then
        ____exports.sleep(0)
    end
end
function ____exports.join(other)
    return ____exports.suspend(function(resume)
        ____exports.onFinish(other, resume)
        return function()
            ____exports.cancel(other, "cancelled")
        end
    end)
end
function ____exports.observe(other)
    return ____exports.suspend(function(resume)
        ____exports.onFinish(other, resume)
    end)
end
function ____exports.cancelAfter(ms, task)
    if task.outcome ~= nil then
        return
    end
    local stopTimer = ____exports.after(
        ms,
        function()
            ____exports.cancel(task, ____exports.TIMED_OUT)
        end
    )
    ____exports.onFinish(task, stopTimer)
end
function ____exports.withTimeout(ms, body)
    local child = ____exports.start(body)
    if ms ~= nil then
        ____exports.cancelAfter(ms, child)
    end
    return ____exports.join(child)
end
function ____exports.forEachParallel(items, limit, work)
    local taken = 0
    local workers = {}
    ____exports.defer(function()
        for ____, worker in ipairs(workers) do
            ____exports.cancel(worker, "cancelled")
        end
    end)
    while #workers < limit and taken < #items do
        workers[#workers + 1] = ____exports.start(function()
            while taken < #items do
                local ____work_11 = work
                local ____items_10 = items
                local ____taken_9 = taken
                taken = ____taken_9 + 1
                ____work_11(____items_10[____taken_9 + 1])
            end
            return nil
        end)
    end
    for ____, worker in ipairs(workers) do
        local outcome = ____exports.join(worker)
        if outcome.status == "failed" then
            error(outcome.message, 0)
        end
    end
end
function ____exports.isBlocking()
    return blockers > 0
end
function ____exports.hold(task, timeoutMs)
    if task.outcome ~= nil then
        return true
    end
    vim.uv.update_time()
    blockers = blockers + 1
    local ____, why = vim.wait(
        math.floor(math.min(timeoutMs, FOREVER_MS)),
        function() return task.outcome ~= nil end,
        20
    )
    blockers = blockers - 1
    if why == -2 then
        ____exports.cancel(task, INTERRUPTED)
    end
    return task.outcome ~= nil
end
function ____exports.block(task, timeoutMs)
    if timeoutMs == nil then
        timeoutMs = FOREVER_MS
    end
    if not ____exports.hold(task, timeoutMs) then
        ____exports.cancel(task, ____exports.TIMED_OUT)
    end
    return task.outcome
end
return ____exports
