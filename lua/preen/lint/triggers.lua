-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____jobs = require("preen.buffer.jobs")
local cancelJob = ____jobs.cancelJob
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____task = require("preen.process.task")
local after = ____task.after
local ____names = require("preen.document.names")
local fileOf = ____names.fileOf
local ____select = require("preen.tool.select")
local selectLinters = ____select.selectLinters
local suppliedTools = ____select.suppliedTools
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____inspect = require("preen.lint.inspect")
local readsUnsavedText = ____inspect.readsUnsavedText
local ____publish = require("preen.lint.publish")
local namespaceOf = ____publish.namespaceOf
local withdraw = ____publish.withdraw
local ____run = require("preen.lint.run")
local lintBuffer = ____run.lintBuffer
local lintJob = ____run.lintJob
local pending = {}
function ____exports.lintsByItself()
    return vim.fn.exists("#preen.lint#FileType") == 1
end
local function respondsTo(linter, trigger)
    local ____linter_lint_on_0 = linter.lint_on
    if ____linter_lint_on_0 == nil then
        ____linter_lint_on_0 = settings.lint_on
    end
    local wanted = ____linter_lint_on_0
    local ____temp_1
    if type(wanted) == "boolean" then
        ____temp_1 = wanted
    else
        ____temp_1 = __TS__ArrayIncludes(wanted, trigger)
    end
    local listed = ____temp_1
    return listed and (trigger ~= "edit" or readsUnsavedText(linter))
end
local function isOrdinary(buf)
    local isUrl = vim.api.nvim_buf_get_name(buf) ~= "" and fileOf(buf) == nil
    return bufferOptions(buf).buftype == "" and not isUrl
end
local function dropFormerLinters(buf, ____bindingPattern0, current)
    local ticks
    ticks = ____bindingPattern0.ticks
    local former = __TS__ArrayFilter(
        vim.tbl_keys(ticks),
        function(____, name) return not __TS__ArrayIncludes(current, name) end
    )
    if #former == 0 then
        return
    end
    for ____, name in ipairs(former) do
        ticks[name] = nil
        cancelJob(
            buf,
            lintJob(name),
            "it no longer applies"
        )
    end
    withdraw(function(name, other) return other == buf and __TS__ArrayIncludes(former, name) end)
    for ____, name in ipairs(former) do
        vim.diagnostic.reset(
            namespaceOf(name),
            buf
        )
    end
end
local function fire(buf, state)
    if not vim.api.nvim_buf_is_loaded(buf) or not isOrdinary(buf) then
        return
    end
    local ____state_2 = state
    local triggers = ____state_2.triggers
    local ticks = ____state_2.ticks
    if #vim.fn.win_findbuf(buf) == 0 and not __TS__ArrayIncludes(triggers, "save") then
        return
    end
    state.triggers = {}
    local tick = vim.api.nvim_buf_get_changedtick(buf)
    local function filter(linter)
        local name = linter.name or ""
        local due = __TS__ArraySome(
            triggers,
            function(____, trigger) return respondsTo(linter, trigger) and (trigger ~= "edit" or ticks[name] ~= tick) end
        )
        if due then
            ticks[name] = tick
        end
        return due
    end
    local onlyOpened = __TS__ArrayEvery(
        triggers,
        function(____, trigger) return trigger == "open" or trigger == "edit" end
    )
    local supplied = suppliedTools("linter", buf)
    local ____dropFormerLinters_6 = dropFormerLinters
    local ____buf_4 = buf
    local ____state_5 = state
    local ____array_3 = __TS__SparseArrayNew(unpack(selectLinters(buf).choices))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(supplied)
    )
    ____dropFormerLinters_6(
        ____buf_4,
        ____state_5,
        {__TS__SparseArraySpread(____array_3)}
    )
    if ____exports.lintsByItself() then
        lintBuffer(nil, {bufnr = buf, filter = filter}, false, onlyOpened)
    end
    if #supplied > 0 then
        lintBuffer(supplied, {bufnr = buf, filter = filter}, false, onlyOpened)
    end
end
function ____exports.requestLint(buf, trigger)
    local state = pending[buf] or ({triggers = {}, ticks = {}})
    pending[buf] = state
    if not __TS__ArrayIncludes(state.triggers, trigger) then
        local ____state_triggers_7 = state.triggers
        ____state_triggers_7[#____state_triggers_7 + 1] = trigger
    end
    local ____opt_8 = state.stopTimer
    if ____opt_8 ~= nil then
        ____opt_8()
    end
    local onlyEdits = __TS__ArrayEvery(
        state.triggers,
        function(____, each) return each == "edit" end
    )
    state.stopTimer = after(
        onlyEdits and settings.lint_debounce_ms or 0,
        function()
            fire(buf, state)
        end
    )
end
function ____exports.lintShownBuffers()
    for ____, buf in ipairs(vim.api.nvim_list_bufs()) do
        if vim.api.nvim_buf_is_loaded(buf) then
            ____exports.requestLint(buf, "open")
        end
    end
end
function ____exports.onLintEvent(____bindingPattern0)
    local data
    local event
    local buf
    buf = ____bindingPattern0.buf
    event = ____bindingPattern0.event
    data = ____bindingPattern0.data
    if event == "User" then
        local format = data
        if format.edited == true then
            ____exports.requestLint(format.buf, "format")
        end
    elseif event == "BufWritePost" then
        ____exports.requestLint(buf, "save")
    else
        ____exports.requestLint(buf, (event == "FileType" or event == "BufReadPost") and "open" or "edit")
    end
end
local group = vim.api.nvim_create_augroup("preen.pending", {})
vim.api.nvim_create_autocmd(
    "BufWinEnter",
    {
        group = group,
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            local ____opt_10 = pending[buf]
            local waiting = unpack(____opt_10 and ____opt_10.triggers or ({}), 1, 1)
            if waiting ~= nil then
                ____exports.requestLint(buf, waiting)
            end
        end
    }
)
vim.api.nvim_create_autocmd(
    {"BufUnload", "BufWipeout"},
    {
        group = group,
        callback = function(____bindingPattern0)
            local event
            local buf
            buf = ____bindingPattern0.buf
            event = ____bindingPattern0.event
            local state = pending[buf]
            local ____opt_12 = state and state.stopTimer
            if ____opt_12 ~= nil then
                ____opt_12()
            end
            if state == nil or event == "BufWipeout" then
                pending[buf] = nil
            else
                state.triggers = {}
            end
        end
    }
)
return ____exports
