-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
function ____exports.withoutRepeats(parser)
    return function(output)
        local seen = {}
        local ____opt_0 = parser(output)
        return ____opt_0 and __TS__ArrayFilter(
            parser(output),
            function(____, ____bindingPattern0)
                local message
                local column
                local line
                local file
                file = ____bindingPattern0.file
                line = ____bindingPattern0.line
                column = ____bindingPattern0.column
                message = ____bindingPattern0.message
                local key = ((((((file or "") .. ":") .. tostring(line or "")) .. ":") .. tostring(column or "")) .. ":") .. message
                if seen[key] ~= nil then
                    return false
                end
                seen[key] = true
                return true
            end
        )
    end
end
return ____exports
