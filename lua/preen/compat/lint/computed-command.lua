-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ours = setmetatable({}, {__mode = "k"})
local isTaught = false
local function teach(name)
    local functions = vim.fn
    local original = functions[name]
    functions[name] = function(...)
        local args = {...}
        local command = unpack(args, 1, 1)
        local ____ours_has_result_0
        if ours[command] ~= nil then
            ____ours_has_result_0 = original(command() or "")
        else
            ____ours_has_result_0 = original(unpack(args))
        end
        return ____ours_has_result_0
    end
end
function ____exports.computedCommand(command)
    if not isTaught then
        teach("executable")
        teach("exepath")
        isTaught = true
    end
    ours[command] = true
    return command
end
return ____exports
