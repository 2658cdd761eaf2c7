-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
function ____exports.fixedByEslint(stdout, input)
    local report = decodeJson(stdout)
    if not vim.islist(report) then
        return nil
    end
    local file = unpack(report, 1, 1)
    if file == nil then
        return input
    end
    local ____temp_0 = type(file) == "table" and file or ({})
    local messages = ____temp_0.messages
    local output = ____temp_0.output
    if output == nil then
        output = input
    end
    local ____temp_1
    if messages == nil or __TS__ArraySome(
        messages,
        function(____, ____bindingPattern0)
            local fatal
            fatal = ____bindingPattern0.fatal
            return fatal == true
        end
    ) then
        ____temp_1 = nil
    else
        ____temp_1 = output
    end
    return ____temp_1
end
return ____exports
