-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____task = require("preen.process.task")
local block = ____task.block
local TIMED_OUT = ____task.TIMED_OUT
local DEFAULT_TIMEOUT_MS = 1000
function ____exports.timeLimit(options, steps)
    return options.timeout_ms or __TS__ArrayReduce(
        steps,
        function(____, sum, ____bindingPattern0)
            local definition
            definition = ____bindingPattern0.definition
            return sum + (definition.timeout_ms or 0)
        end,
        DEFAULT_TIMEOUT_MS
    )
end
function ____exports.waitForChain(task, chain, steps)
    local limit = ____exports.timeLimit(chain.options, steps)
    local outcome = block(task, limit)
    if outcome.status ~= "cancelled" or outcome.reason ~= TIMED_OUT then
        return outcome
    end
    local message = ("it timed out after " .. tostring(limit)) .. " ms; raise timeout_ms or use format_after_save"
    local ____chain_failures_0 = chain.failures
    ____chain_failures_0[#____chain_failures_0 + 1] = {tool = chain.running or "git", message = message}
    return {status = "done", value = nil}
end
return ____exports
