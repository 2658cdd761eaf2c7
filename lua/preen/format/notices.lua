-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____log = require("preen.report.log")
local log = ____log.log
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local notifyOnce = ____notices.notifyOnce
local reportProblem = ____notices.reportProblem
local settle = ____notices.settle
local ____held_2Dnotice = require("preen.tool.held-notice")
local announceHeld = ____held_2Dnotice.announceHeld
local ____chain = require("preen.format.chain")
local describeChainFailure = ____chain.describeChainFailure
local ____plan = require("preen.format.plan")
local isExcluded = ____plan.isExcluded
function ____exports.reportPlan(plan, ctx, named, verbose)
    local ____plan_0 = plan
    local options = ____plan_0.options
    local steps = ____plan_0.steps
    local blocked = ____plan_0.blocked
    if options.quiet == true then
        return
    end
    local tellsAll = verbose and #steps == 0
    for ____, tool in ipairs(blocked) do
        if tool.state == "invalid" and not tellsAll then
            reportProblem(tool.reason)
        elseif tool.state == "held" then
            announceHeld(tool, ctx)
        end
    end
    local expected = #steps == 0 and (verbose or not isExcluded(plan)) or named and options.stop_after_first ~= true
    local missing = __TS__ArrayFilter(
        blocked,
        function(____, tool) return tool.state == "missing" or tellsAll end
    )
    if tellsAll and #missing == 0 then
        notify(3, ("no formatter is set for filetype \"" .. ctx.filetype) .. "\"; add one to formatters_by_ft")
    end
    if not expected or #missing == 0 then
        return
    end
    local message = table.concat(
        __TS__ArrayMap(
            missing,
            function(____, ____bindingPattern0)
                local reason
                local name
                name = ____bindingPattern0.name
                reason = ____bindingPattern0.reason
                return (name .. " cannot run: ") .. reason
            end
        ),
        "; "
    )
    if verbose then
        notify(3, message)
    elseif settings.notify_no_formatters then
        notifyOnce("missing formatters: " .. message, 3, message)
    end
end
function ____exports.reportChain(____bindingPattern0, verbose)
    local succeeded
    local failures
    local options
    local ctx
    ctx = ____bindingPattern0.ctx
    options = ____bindingPattern0.options
    failures = ____bindingPattern0.failures
    succeeded = ____bindingPattern0.succeeded
    local function topic(tool)
        return (("formatter " .. tool) .. " in ") .. tostring(ctx.buf)
    end
    for ____, tool in ipairs(succeeded) do
        settle(topic(tool))
    end
    for ____, failure in ipairs(failures) do
        local message = describeChainFailure(failure)
        log(4, (ctx.filename .. ": ") .. message)
        if verbose then
            notify(4, message)
        elseif settings.notify_on_error and options.quiet ~= true then
            notifyOnce(
                topic(failure.tool),
                4,
                message
            )
        end
    end
end
return ____exports
