-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
function ____exports.fixedByEslint(stdout, input)
    local ____decodeJson_result_0 = decodeJson(stdout)
    if ____decodeJson_result_0 == nil then
        ____decodeJson_result_0 = decodeJson((string.match(stdout, "%[{\"filePath\"[^\n]*")) or "")
    end
    local report = ____decodeJson_result_0
    if not vim.islist(report) then
        return nil
    end
    local file = unpack(report, 1, 1)
    if file == nil then
        return input
    end
    local ____temp_1 = type(file) == "table" and file or ({})
    local messages = ____temp_1.messages
    local output = ____temp_1.output
    if output == nil then
        output = input
    end
    local ____temp_2
    if messages == nil or __TS__ArraySome(
        messages,
        function(____, ____bindingPattern0)
            local fatal
            fatal = ____bindingPattern0.fatal
            return fatal == true
        end
    ) then
        ____temp_2 = nil
    else
        ____temp_2 = output
    end
    return ____temp_2
end
return ____exports
