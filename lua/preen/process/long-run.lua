-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____progress = require("preen.report.progress")
local newProgress = ____progress.newProgress
local ____task = require("preen.process.task")
local after = ____task.after
local onFinish = ____task.onFinish
local LONG_MS = 1000
function ____exports.showWhenLong(task, text)
    local progress = newProgress(text)
    local stopTimer = after(
        LONG_MS,
        function()
            progress.update()
        end
    )
    onFinish(
        task,
        function(____bindingPattern0)
            local status
            status = ____bindingPattern0.status
            stopTimer()
            progress["end"](status == "done")
        end
    )
end
return ____exports
