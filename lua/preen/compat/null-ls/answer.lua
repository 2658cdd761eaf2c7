-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lua = require("preen.util.lua")
local takesParameter = ____lua.takesParameter
local LIMIT_MS = 1000
function ____exports.answerOf(what, ask, subject)
    local answer = {}
    local returned = ask(
        subject,
        function(value)
            local ____temp_0 = {true, value}
            answer.given = ____temp_0[1]
            answer.value = ____temp_0[2]
        end
    )
    if answer.given == nil and (type(returned) == "string" or not takesParameter(ask, 2)) then
        return returned
    end
    if not (vim.wait(
        LIMIT_MS,
        function() return answer.given == true end,
        1
    )) then
        error(
            ((what .. " gave no answer in ") .. tostring(LIMIT_MS)) .. " ms",
            0
        )
    end
    return answer.value
end
return ____exports
