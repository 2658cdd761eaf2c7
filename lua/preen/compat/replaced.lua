-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____load = require("preen.util.load")
local loadedModules = ____load.loadedModules
local ____lua = require("preen.util.lua")
local isOwnFunction = ____lua.isOwnFunction
function ____exports.replacement(module, key)
    local loaded = loadedModules[module]
    local ____temp_0
    if type(loaded) == "table" then
        ____temp_0 = rawget(loaded, key)
    else
        ____temp_0 = nil
    end
    local found = ____temp_0
    return vim.is_callable(found) and not isOwnFunction(found) and found or nil
end
return ____exports
