-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____formatexpr = require("preen.format.formatexpr")
local formatexpr = ____formatexpr.formatexpr
local ____lines = require("preen.format.lines")
local formatLines = ____lines.formatLines
local ____range = require("preen.format.range")
local lineRange = ____range.lineRange
local ____run = require("preen.format.run")
local formatBuffer = ____run.formatBuffer
local ____notices = require("preen.report.notices")
local reportProblem = ____notices.reportProblem
local ____request = require("preen.save.request")
local saveRequest = ____request.saveRequest
local ____write_2Dback = require("preen.save.write-back")
local holdQuitFor = ____write_2Dback.holdQuitFor
local isWritingBack = ____write_2Dback.isWritingBack
local prepareWriteBack = ____write_2Dback.prepareWriteBack
local wasSaved = ____write_2Dback.wasSaved
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____replaced = require("preen.compat.replaced")
local replacement = ____replaced.replacement
local ____errors = require("preen.compat.conform.errors")
local inConformsWords = ____errors.inConformsWords
local toError = ____errors.toError
local ____queries = require("preen.compat.conform.queries")
local withReplacedChoices = ____queries.withReplacedChoices
local ____redirect = require("preen.compat.conform.redirect")
local askingForRedirect = ____redirect.askingForRedirect
local save
function ____exports.format(options, callback)
    local done = inConformsWords(callback)
    local task = formatBuffer(
        withReplacedChoices(options),
        function(failure, didEdit)
            done(failure, didEdit)
        end,
        {ignoreSelection = save ~= nil}
    )
    if save ~= nil then
        save.task = task
    end
    return task ~= nil
end
function ____exports.formatList(names, lines, options, callback)
    local failure, formatted = formatLines(
        names,
        lines,
        options,
        function(problem, result) return callback and callback(
            toError(problem and problem.message),
            result
        ) end
    )
    return toError(failure and failure.message), formatted
end
function ____exports.formatRange(options)
    local replaced = replacement("conform", "format")
    if replaced == nil or __TS__ArrayIncludes(
        {"i", "R"},
        vim.fn.mode()
    ) or vim.v.count == 0 then
        return formatexpr(withReplacedChoices(options))
    end
    local range = lineRange(vim.v.lnum, vim.v.lnum + vim.v.count - 1)
    return truthy(replaced(__TS__ObjectAssign(
        {lsp_format = "fallback"},
        options,
        {
            bufnr = vim.api.nvim_get_current_buf(),
            range = range
        }
    ))) and 0 or 1
end
function ____exports.formatForSave(____bindingPattern0)
    local match
    local buf
    local event
    event = ____bindingPattern0.event
    buf = ____bindingPattern0.buf
    match = ____bindingPattern0.match
    local isAfter = event == "BufWritePost"
    local ____isAfter_6
    if isAfter then
        ____isAfter_6 = not wasSaved(buf, match)
    else
        ____isAfter_6 = isWritingBack(buf)
    end
    if ____isAfter_6 then
        return
    end
    local request = askingForRedirect(function() return saveRequest(isAfter and "format_after_save" or "format_on_save", buf) end)
    if request == nil then
        return
    end
    local writeBack = isAfter and prepareWriteBack(buf, true) or nil
    local function done(failure, didEdit)
        if didEdit == true then
            if writeBack ~= nil then
                writeBack()
            end
        end
        local ____opt_9 = request.done
        if ____opt_9 ~= nil then
            ____opt_9(failure, didEdit)
        end
    end
    local started = {}
    save = started
    local ok, failure = pcall(function()
        local replaced = replacement("conform", "format")
        local ____temp_11
        if replaced == nil then
            ____temp_11 = ____exports.format(request.options, done)
        else
            ____temp_11 = replaced(
                __TS__ObjectAssign({}, request.options, {buf = buf}),
                done
            )
        end
        return ____temp_11
    end)
    save = nil
    if not ok then
        reportProblem("conform.format failed: " .. failure)
    end
    if isAfter then
        holdQuitFor(buf, started.task)
    end
end
return ____exports
