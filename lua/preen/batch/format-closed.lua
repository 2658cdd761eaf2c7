-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local sameLines = ____snapshot.sameLines
local ____run = require("preen.format.run")
local runPlan = ____run.runPlan
local ____task = require("preen.process.task")
local withTimeout = ____task.withTimeout
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local ____troubles = require("preen.batch.troubles")
local noteFailure = ____troubles.noteFailure
local noteSuccess = ____troubles.noteSuccess
local FILE_TIMEOUT_MS = 120000
local function withoutFinalNewline(onSupplied)
    return function(invocation, ____bindingPattern0)
        local definition
        definition = ____bindingPattern0.definition
        local ____invocation_0 = invocation
        local stdin = ____invocation_0.stdin
        if stdin == nil or definition.read_output ~= nil then
            return runTool(invocation)
        end
        local result = runTool(__TS__ObjectAssign({}, invocation, {stdin = (string.gsub(stdin, "\n$", ""))}))
        if result.code == 0 and vim.endswith(result.stdout, "\n") then
            onSupplied()
        end
        return result
    end
end
function ____exports.formattedLines(____bindingPattern0, steps, options, troubles)
    local document
    local ctx
    local file
    file = ____bindingPattern0.file
    ctx = ____bindingPattern0.ctx
    document = ____bindingPattern0.document
    local lines = document.lines()
    local chain = {
        ctx = ctx,
        options = options,
        lines = lines,
        failures = {},
        succeeded = {}
    }
    local newline = {supplied = false}
    if not document.encoding().endsInNewline then
        chain.runner = withoutFinalNewline(function()
            newline.supplied = true
        end)
    end
    local outcome = withTimeout(
        FILE_TIMEOUT_MS,
        function()
            runPlan(chain, {steps = steps})
        end
    )
    if outcome.status == "failed" then
        error(outcome.message, 0)
    end
    if outcome.status == "cancelled" then
        error(
            (((chain.running or "git") .. " timed out after ") .. tostring(FILE_TIMEOUT_MS)) .. " ms",
            0
        )
    end
    for ____, step in ipairs(steps) do
        local failure = __TS__ArrayFind(
            chain.failures,
            function(____, ____bindingPattern0)
                local tool
                tool = ____bindingPattern0.tool
                return tool == step.name
            end
        )
        if failure == nil then
            noteSuccess(troubles, step)
        else
            noteFailure(troubles, step, file, failure.message)
        end
    end
    return (newline.supplied or not sameLines(chain.lines, lines)) and chain.lines or nil
end
return ____exports
