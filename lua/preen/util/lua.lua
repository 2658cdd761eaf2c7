-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.truthy(value)
    return value ~= nil and value ~= false
end
function ____exports.takesParameter(callable, position)
    if type(callable) ~= "function" then
        return true
    end
    local ____debug_getinfo_result_0 = debug.getinfo(callable, "u")
    local nparams = ____debug_getinfo_result_0.nparams
    local isvararg = ____debug_getinfo_result_0.isvararg
    return isvararg or nparams >= position
end
local ____string_match_3 = string.match
local ____opt_1 = debug.getinfo(1)
local OWN_SOURCE = (____string_match_3(____opt_1 and ____opt_1.source or "", "^(.*)util.lua%.lua$"))
function ____exports.isOwnFunction(callable)
    if type(callable) ~= "function" or OWN_SOURCE == nil then
        return false
    end
    return vim.startswith(
        debug.getinfo(callable, "S").source or "",
        OWN_SOURCE
    )
end
return ____exports
