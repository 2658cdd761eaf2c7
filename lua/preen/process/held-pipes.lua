-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local ____task = require("preen.process.task")
local after = ____task.after
local CHECK_MS = 50
local SHORT_SILENCE_MS = 100
local LONG_SILENCE_MS = 2000
local PATIENCE_MS = 5000
local function groupIsEmpty(pid)
    return not IS_WINDOWS and pid ~= nil and (vim.uv.kill(-pid, 0)) == nil
end
function ____exports.awaitEndOfOutput(pipes, done)
    local seen, silence, waited = pipes.bytesRead(), 0, 0
    local stop
    local check
    check = function()
        silence = pipes.bytesRead() == seen and silence + CHECK_MS or 0
        seen, waited = pipes.bytesRead(), waited + CHECK_MS
        local ____temp_1 = silence >= SHORT_SILENCE_MS
        if ____temp_1 then
            local ____pipes_isComplete_result_0 = pipes.isComplete()
            if ____pipes_isComplete_result_0 == nil then
                ____pipes_isComplete_result_0 = silence >= LONG_SILENCE_MS or groupIsEmpty(pipes.pid)
            end
            ____temp_1 = ____pipes_isComplete_result_0
        end
        if ____temp_1 then
            done()
        elseif waited < PATIENCE_MS then
            stop = after(CHECK_MS, check)
        elseif silence < SHORT_SILENCE_MS then
            done("left a child process that keeps printing")
        else
            done("left a child process that holds its output, and the text seems cut off; redirect that child's output")
        end
    end
    stop = after(CHECK_MS, check)
    return function()
        stop()
    end
end
return ____exports
