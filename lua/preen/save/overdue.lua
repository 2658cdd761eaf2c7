-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local currentLines = ____snapshot.currentLines
local takeSnapshot = ____snapshot.takeSnapshot
local ____task = require("preen.process.task")
local onFinish = ____task.onFinish
local ____write_2Dback = require("preen.save.write-back")
local finishBeforeQuit = ____write_2Dback.finishBeforeQuit
local holdQuitFor = ____write_2Dback.holdQuitFor
local prepareWriteBack = ____write_2Dback.prepareWriteBack
local wasSaved = ____write_2Dback.wasSaved
local overdue = {}
local group = vim.api.nvim_create_augroup("preen.overdue", {})
vim.api.nvim_create_autocmd(
    "BufWritePost",
    {
        group = group,
        callback = function(____bindingPattern0)
            local match
            local buf
            buf = ____bindingPattern0.buf
            match = ____bindingPattern0.match
            local run = overdue[buf]
            if run ~= nil and wasSaved(buf, match) then
                run.writeBack = prepareWriteBack(buf, true)
            end
        end
    }
)
vim.api.nvim_create_autocmd({"QuitPre", "VimLeavePre"}, {group = group, nested = true, callback = finishBeforeQuit})
function ____exports.carryOn(buf, task)
    local run = {snapshot = takeSnapshot(buf)}
    overdue[buf] = run
    holdQuitFor(buf, task)
    onFinish(
        task,
        function()
            if overdue[buf] == run then
                overdue[buf] = nil
            end
        end
    )
    return run
end
function ____exports.isUnderWay(buf)
    local ____opt_0 = overdue[buf]
    local snapshot = ____opt_0 and ____opt_0.snapshot
    return snapshot ~= nil and currentLines(snapshot) == snapshot.lines
end
return ____exports
