-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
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
    local ____opt_2 = messages
    local fatal = ____opt_2 and __TS__ArrayFind(
        messages,
        function(____, each) return each.fatal == true end
    )
    if (fatal and fatal.message) == nil then
        local ____temp_6
        if messages == nil or fatal ~= nil then
            ____temp_6 = nil
        else
            ____temp_6 = output
        end
        return ____temp_6
    end
    local cause = string.match(fatal.message, "[^\n]*")
    if cause == nil then
        cause = ""
    end
    error(
        fatal.line == nil and cause or (("line " .. tostring(fatal.line)) .. ": ") .. cause,
        0
    )
end
return ____exports
