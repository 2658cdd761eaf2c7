-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____run = require("preen.format.run")
local formatBuffer = ____run.formatBuffer
local ____request = require("preen.save.request")
local saveRequest = ____request.saveRequest
local ____write_2Dback = require("preen.save.write-back")
local holdQuitFor = ____write_2Dback.holdQuitFor
local isWritingBack = ____write_2Dback.isWritingBack
local prepareWriteBack = ____write_2Dback.prepareWriteBack
local wasSaved = ____write_2Dback.wasSaved
function ____exports.formatBeforeWrite(buf)
    local ____isWritingBack_result_0
    if isWritingBack(buf) then
        ____isWritingBack_result_0 = nil
    else
        ____isWritingBack_result_0 = saveRequest("format_on_save", buf)
    end
    local request = ____isWritingBack_result_0
    local ____temp_3 = request == nil
    if not ____temp_3 then
        local ____opt_1 = package.loaded["preen.save.overdue"]
        ____temp_3 = (____opt_1 and ____opt_1.isUnderWay(buf)) == true
    end
    if ____temp_3 then
        return
    end
    local runner = settings.format_ahead and require("preen.save.ahead").runnerForSave(buf) or nil
    local overdue
    local function done(failure, didEdit, upToDate)
        if didEdit == true and upToDate == true then
            local ____opt_4 = overdue and overdue.writeBack
            if ____opt_4 ~= nil then
                ____opt_4()
            end
        end
        local ____opt_8 = request.done
        if ____opt_8 ~= nil then
            ____opt_8(failure, didEdit)
        end
    end
    local task = formatBuffer(request.options, done, {runner = runner, ignoreSelection = true})
    if task ~= nil and task.outcome == nil then
        overdue = require("preen.save.overdue").carryOn(buf, task)
    end
end
function ____exports.formatAfterWrite(buf, written)
    local ____wasSaved_result_10
    if wasSaved(buf, written) then
        ____wasSaved_result_10 = saveRequest("format_after_save", buf)
    else
        ____wasSaved_result_10 = nil
    end
    local request = ____wasSaved_result_10
    if request == nil then
        return
    end
    local writeBack = prepareWriteBack(buf, true)
    local function done(failure, didEdit, upToDate)
        if didEdit == true and upToDate == true then
            writeBack()
        end
        local ____opt_11 = request.done
        if ____opt_11 ~= nil then
            ____opt_11(failure, didEdit)
        end
    end
    holdQuitFor(
        buf,
        formatBuffer(request.options, done, {ignoreSelection = true})
    )
end
return ____exports
