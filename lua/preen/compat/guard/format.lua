-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____jobs = require("preen.buffer.jobs")
local cancelJob = ____jobs.cancelJob
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local ____plan = require("preen.format.plan")
local planFormat = ____plan.planFormat
local ____range = require("preen.format.range")
local visualRange = ____range.visualRange
local ____run = require("preen.format.run")
local FORMAT_JOB = ____run.FORMAT_JOB
local formatBuffer = ____run.formatBuffer
local ____write_2Dback = require("preen.save.write-back")
local holdQuitFor = ____write_2Dback.holdQuitFor
local prepareWriteBack = ____write_2Dback.prepareWriteBack
local wasSaved = ____write_2Dback.wasSaved
local ____activity = require("preen.report.activity")
local emit = ____activity.emit
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local notifyOnce = ____notices.notifyOnce
local ____names = require("preen.document.names")
local fileOf = ____names.fileOf
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local withRange = ____context.withRange
local ____select = require("preen.tool.select")
local suppliedTools = ____select.suppliedTools
local ____switches = require("preen.tool.switches")
local isOn = ____switches.isOn
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____replaced = require("preen.compat.replaced")
local replacement = ____replaced.replacement
local ____config = require("preen.compat.guard.config")
local config = ____config.config
local ____lists = require("preen.compat.guard.lists")
local entriesOf = ____lists.entriesOf
local ____tools = require("preen.compat.guard.tools")
local toolOf = ____tools.toolOf
local function announce(data)
    emit("GuardFmt", data)
end
local function formatWithTools(buf, range, asked)
    local names = suppliedTools("formatter", buf, {"guard"})
    local options = {
        bufnr = buf,
        formatters = names,
        range = range,
        async = true,
        lsp_format = "never",
        stop_after_first = false,
        changed = false
    }
    local ____planFormat_result_0 = planFormat(
        withRange(
            contextOf(buf),
            range
        ),
        options,
        "asked"
    )
    local steps = ____planFormat_result_0.steps
    local blocked = ____planFormat_result_0.blocked
    local broken = __TS__ArrayFind(
        blocked,
        function(____, ____bindingPattern0)
            local state
            state = ____bindingPattern0.state
            return state ~= "skipped"
        end
    )
    local ____broken_2 = broken
    if ____broken_2 == nil then
        local ____temp_1
        if #steps == 0 then
            ____temp_1 = blocked[1]
        else
            ____temp_1 = nil
        end
        ____broken_2 = ____temp_1
    end
    local cannotRun = ____broken_2
    local message = cannotRun == nil and ("no formatter is set for filetype \"" .. bufferOptions(buf).filetype) .. "\"; add one with require(\"guard.filetype\")" or (cannotRun.name .. " cannot run: ") .. cannotRun.reason
    if broken == nil and #steps == 0 then
        if asked then
            notify(3, message)
        end
        return
    end
    local using = __TS__ArrayFlatMap(
        entriesOf(
            "formatter",
            bufferOptions(buf).filetype
        ),
        function(____, entry, index)
            local step = __TS__ArrayFind(
                steps,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return name == names[index + 1]
                end
            )
            local ____temp_3
            if step == nil then
                ____temp_3 = nil
            else
                ____temp_3 = toolOf(
                    entry,
                    function() return buf end
                )
            end
            local tool = ____temp_3
            return tool == nil and ({}) or ({type(tool) == "string" and ({cmd = step and step.command or tool}) or tool})
        end
    )
    cancelJob(buf, FORMAT_JOB)
    announce({status = "pending", using = using})
    if broken ~= nil then
        if asked then
            notify(4, message)
        else
            notifyOnce(broken.name, 4, message)
        end
        announce({status = "failed", msg = message})
        return
    end
    local writeBack = prepareWriteBack(buf, not asked)
    local function done(failure, didEdit, upToDate)
        local ____config_result_6 = config()
        local savesChanges = ____config_result_6.save_on_fmt
        local savesAlways = ____config_result_6.always_save
        local saves = savesChanges and didEdit == true or savesAlways and asked
        if saves and failure == nil and upToDate == true and fileOf(buf) ~= nil then
            writeBack()
        end
        announce(failure == nil and ({status = "done"}) or ({status = "failed", msg = failure}))
    end
    holdQuitFor(
        buf,
        formatBuffer(options, done, {verbose = asked, ignoreSelection = true, allOrNothing = true})
    )
end
function ____exports.formatNow(bufnr)
    local buf = bufferNumber(bufnr)
    formatWithTools(
        buf,
        visualRange(buf),
        true
    )
end
function ____exports.format(buf, range, asked)
    local replaced = replacement("guard.format", "do_fmt")
    if replaced == nil then
        formatWithTools(buf, range, asked)
    else
        replaced(buf)
    end
end
function ____exports.formatAfterWrite(buf, written)
    if wasSaved(buf, written) and isOn("formatter", buf) and bufferOptions(buf).modifiable then
        ____exports.format(buf, nil, false)
    end
end
return ____exports
