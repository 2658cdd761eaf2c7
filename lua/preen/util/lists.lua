-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
function ____exports.sorted(words)
    table.sort(words)
    return words
end
function ____exports.unique(items, keyOf)
    local seen = {}
    return __TS__ArrayFilter(
        items,
        function(____, item)
            local key = keyOf == nil and item or keyOf(item)
            local isNew = not (seen[key] ~= nil)
            seen[key] = true
            return isNew
        end
    )
end
local function sortNumbers(values)
    for index = 1, #values - 1 do
        if (values[index + 1] or 0) < (values[index] or 0) then
            table.sort(values)
            return
        end
    end
end
function ____exports.mergeAscending(first, second)
    sortNumbers(first)
    sortNumbers(second)
    local merged = {}
    local taken = 0
    for index = 0, #first + #second - 1 do
        local left, right = first[taken + 1] or math.huge, second[index - taken + 1] or math.huge
        if left <= right then
            taken = taken + 1
        end
        merged[index + 1] = math.min(left, right)
    end
    return merged
end
return ____exports
