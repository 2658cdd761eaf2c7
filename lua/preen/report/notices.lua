-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____shape = require("preen.config.shape")
local isUsable = ____shape.isUsable
local ____nvim_2Dversions = require("preen.util.nvim-versions")
local hasBuiltinNotify = ____nvim_2Dversions.hasBuiltinNotify
local ____echo = require("preen.report.echo")
local echoError = ____echo.echoError
local echoUnasked = ____echo.echoUnasked
local ____log = require("preen.report.log")
local log = ____log.log
local told = {}
local muted = false
function ____exports.quietly(work)
    muted = true
    local ok, result = pcall(work)
    muted = false
    local ____ok_0
    if ok then
        ____ok_0 = result
    else
        ____ok_0 = nil
    end
    return ____ok_0
end
function ____exports.notify(level, message, asked)
    if asked == nil then
        asked = true
    end
    if muted or vim.v.exiting ~= vim.NIL then
        return
    end
    local text = "preen: " .. message
    local function show()
        vim.notify(text, level, {title = "preen"})
    end
    if level == 3 and not asked and hasBuiltinNotify() then
        echoUnasked(text)
    elseif level ~= 4 then
        show()
    elseif hasBuiltinNotify() or not (pcall(vim.api.nvim_buf_call, 0, show)) then
        echoError(text)
    end
end
function ____exports.notifyOnce(topic, level, message)
    local gist = string.gsub(message, "%d+", "")
    if muted or told[topic] == gist then
        return
    end
    told[topic] = gist
    ____exports.notify(level, message, false)
end
function ____exports.settle(topic)
    told[topic] = nil
end
function ____exports.reportProblem(message, level)
    if level == nil then
        level = 4
    end
    if not muted and not (told[message] ~= nil) then
        log(level, message)
    end
    ____exports.notifyOnce(message, level, message)
end
function ____exports.reportProblems(problems)
    for ____, problem in ipairs(problems) do
        ____exports.reportProblem(
            problem.message,
            isUsable({problem}) and 3 or 4
        )
    end
    local ____opt_1 = __TS__ArrayFind(
        problems,
        function(____, problem) return not isUsable({problem}) end
    )
    return ____opt_1 and ____opt_1.message
end
return ____exports
