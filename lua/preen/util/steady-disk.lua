-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local memories = setmetatable({}, {__mode = "k"})
local NOTHING = {}
function ____exports.whileDiskIsSteady(pass)
    local thread = coroutine.running()
    if thread == nil then
        return pass()
    end
    memories[thread] = {}
    local ok, result = pcall(pass)
    memories[thread] = nil
    if not ok then
        error(result, 0)
    end
    return result
end
local function within(memory, argument)
    local isEmpty = argument == nil or type(argument) == "table" and (next(argument)) == nil
    local key = isEmpty and NOTHING or (type(argument) == "string" and "=" .. argument or argument)
    local inner = memory[key] or ({})
    memory[key] = inner
    return inner
end
function ____exports.remembered(ask)
    local call = ask
    local function asking(a, b, c, d)
        local thread = coroutine.running()
        local ____temp_0
        if thread == nil then
            ____temp_0 = nil
        else
            ____temp_0 = memories[thread]
        end
        local memory = ____temp_0
        if memory == nil then
            return call(a, b, c, d)
        end
        local place = within(
            within(
                within(
                    within(
                        within(memory, ask),
                        a
                    ),
                    b
                ),
                c
            ),
            d
        )
        if place.answer == nil then
            place.answer = {call(a, b, c, d)}
        end
        return place.answer[1]
    end
    return asking
end
return ____exports
