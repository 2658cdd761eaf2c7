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
    if request == nil then
        return
    end
    local runner = settings.format_ahead and require("preen.save.ahead").runnerForSave(buf) or nil
    formatBuffer(
        request.options,
        function(failure, didEdit)
            local ____opt_1 = request.done
            return ____opt_1 and ____opt_1(failure, didEdit)
        end,
        {runner = runner, ignoreSelection = true}
    )
end
function ____exports.formatAfterWrite(buf, written)
    local ____wasSaved_result_3
    if wasSaved(buf, written) then
        ____wasSaved_result_3 = saveRequest("format_after_save", buf)
    else
        ____wasSaved_result_3 = nil
    end
    local request = ____wasSaved_result_3
    if request == nil then
        return
    end
    local writeBack = prepareWriteBack(buf, true)
    local function done(failure, didEdit, upToDate)
        if didEdit == true and upToDate == true then
            writeBack()
        end
        local ____opt_4 = request.done
        if ____opt_4 ~= nil then
            ____opt_4(failure, didEdit)
        end
    end
    holdQuitFor(
        buf,
        formatBuffer(request.options, done, {ignoreSelection = true})
    )
end
return ____exports
