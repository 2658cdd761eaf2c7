-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local pasteable
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____quote = require("preen.process.quote")
local commandLine = ____quote.commandLine
local ____spawn = require("preen.process.spawn")
local spawn = ____spawn.spawn
local ____task = require("preen.process.task")
local defer = ____task.defer
local ____turns = require("preen.process.turns")
local inTurn = ____turns.inTurn
local ____explain = require("preen.report.explain")
local firstUsefulLine = ____explain.firstUsefulLine
local ____history = require("preen.report.history")
local recordRun = ____history.recordRun
local ____log = require("preen.report.log")
local log = ____log.log
local ____launch = require("preen.tool.launch")
local launched = ____launch.launched
local ____path_2Dmap = require("preen.tool.path-map")
local messageHere = ____path_2Dmap.messageHere
local ____mirror = require("preen.process.mirror")
local withoutMirrors = ____mirror.withoutMirrors
function pasteable(command, input)
    return commandLine(command) .. (input == nil and "" or " < " .. commandLine({argv = {input}}))
end
local function runAndRecord(____bindingPattern0)
    local isComplete
    local sideStream
    local stdin
    local command
    local ctx
    local tool
    tool = ____bindingPattern0.tool
    ctx = ____bindingPattern0.ctx
    command = ____bindingPattern0.command
    stdin = ____bindingPattern0.stdin
    sideStream = ____bindingPattern0.sideStream
    isComplete = ____bindingPattern0.isComplete
    local startedAt = vim.uv.hrtime()
    local recorded = false
    local function record(ending, stderr)
        if recorded then
            return
        end
        recorded = true
        local milliseconds = math.floor((vim.uv.hrtime() - startedAt) / 1000000)
        local ____recordRun_5 = recordRun
        local ____tool_3 = tool
        local ____ctx_filename_4 = ctx.filename
        local ____pasteable_2 = pasteable
        local ____launched_result_1 = launched(command)
        local ____temp_0
        if stdin == nil then
            ____temp_0 = nil
        else
            ____temp_0 = ctx.filename
        end
        ____recordRun_5({
            tool = ____tool_3,
            file = ____ctx_filename_4,
            commandLine = ____pasteable_2(____launched_result_1, ____temp_0),
            milliseconds = milliseconds,
            ending = ending,
            stderr = stderr
        })
    end
    defer(function()
        record("stopped", "")
    end)
    local result = spawn(
        launched(command),
        {stdin = stdin, sideStream = sideStream, isComplete = isComplete, maxOutputBytes = settings.max_output_bytes}
    )
    record(
        result.failure or "exit " .. tostring(result.code),
        result.stderr
    )
    return result
end
function ____exports.runTool(invocation)
    if invocation.oneAtATime ~= true then
        return runAndRecord(invocation)
    end
    return inTurn(
        vim.fs.basename(invocation.command.argv[1] or ""),
        function() return runAndRecord(invocation) end
    )
end
function ____exports.describeFailure(____bindingPattern0, result, fault)
    local command
    local ctx
    ctx = ____bindingPattern0.ctx
    command = ____bindingPattern0.command
    local cause = result.failure or fault
    log(
        4,
        (((commandLine(launched(command)) .. ": ") .. (cause or "exit " .. tostring(result.code))) .. "\n") .. result.stderr
    )
    local line = firstUsefulLine(result.failure == nil and result or ({stdout = "", stderr = result.stderr}))
    local ____temp_6
    if line == nil then
        ____temp_6 = nil
    else
        ____temp_6 = (string.gsub(
            messageHere(
                withoutMirrors(line),
                command.launch
            ),
            vim.pesc(ctx.dirname .. "/"),
            ""
        ))
    end
    local words = ____temp_6
    if cause == nil then
        return words or ("it exited with code " .. tostring(result.code)) .. " and said nothing"
    end
    return words == nil and "it " .. cause or (("it " .. cause) .. ": ") .. words
end
return ____exports
