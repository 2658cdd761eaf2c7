-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____task = require("preen.process.task")
local cancel = ____task.cancel
local cancelAfter = ____task.cancelAfter
local defer = ____task.defer
local observe = ____task.observe
local start = ____task.start
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local ____surroundings = require("preen.save.surroundings")
local stateOf = ____surroundings.stateOf
local surroundingsOf = ____surroundings.surroundingsOf
local MAX_AGE_NS = 60000000000
local entries = {}
local function isCurrent(____bindingPattern0, step)
    local surroundings
    local invocation
    invocation = ____bindingPattern0.invocation
    surroundings = ____bindingPattern0.surroundings
    return stateOf(invocation, step, surroundings.referenced) == surroundings.state
end
local function serves(entry, invocation, step)
    local ____entry_task_0 = entry.task
    local outcome = ____entry_task_0.outcome
    if outcome ~= nil then
        if outcome.status ~= "done" or outcome.value.failure ~= nil then
            return false
        end
        if not __TS__ArrayIncludes(step.definition.exit_codes or ({0}), outcome.value.code) then
            return false
        end
    end
    return vim.uv.hrtime() - entry.startedAt < MAX_AGE_NS and entry.invocation.stdin == invocation.stdin and entry.invocation.ctx.filename == invocation.ctx.filename and vim.deep_equal(entry.invocation.command, invocation.command) and isCurrent(entry, step)
end
function ____exports.storedResult(invocation, step)
    local stored = entries[invocation.ctx.buf] or ({})
    local entry = __TS__ArrayFind(
        stored,
        function(____, candidate) return serves(candidate, invocation, step) end
    )
    if entry == nil then
        return nil
    end
    entry.wanted = entry.wanted + 1
    defer(function()
        entry.wanted = entry.wanted - 1
    end)
    local outcome = observe(entry.task)
    return outcome.status == "done" and outcome.value or nil
end
function ____exports.runAndStore(invocation, step)
    local ____invocation_ctx_1 = invocation.ctx
    local buf = ____invocation_ctx_1.buf
    local surroundings = surroundingsOf(invocation, step)
    if surroundings == nil then
        error("its config names too many files to watch", 0)
    end
    local entry = {
        invocation = invocation,
        surroundings = surroundings,
        startedAt = vim.uv.hrtime(),
        wanted = 0,
        task = start(function() return runTool(invocation) end)
    }
    cancelAfter(step.definition.timeout_ms or MAX_AGE_NS / 1000000, entry.task)
    local ____buf_3 = buf
    local ____array_2 = __TS__SparseArrayNew(unpack(entries[buf] or ({})))
    __TS__SparseArrayPush(____array_2, entry)
    entries[____buf_3] = {__TS__SparseArraySpread(____array_2)}
    local outcome = observe(entry.task)
    if outcome.status ~= "done" then
        error("it was stopped", 0)
    end
    if not isCurrent(entry, step) then
        surroundings.state = ""
    end
    return outcome.value
end
function ____exports.dropStored(buf)
    local dropped = entries[buf] or ({})
    entries[buf] = nil
    for ____, ____value in ipairs(dropped) do
        local task = ____value.task
        local wanted = ____value.wanted
        if wanted == 0 then
            cancel(task, "out of date")
        end
    end
end
function ____exports.buffersWithStored()
    return vim.tbl_keys(entries)
end
return ____exports
