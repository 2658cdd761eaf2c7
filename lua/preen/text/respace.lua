-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local function squeezed(text)
    return (string.gsub(text, "%s+", ""))
end
local function offsetOfCharacter(line, count)
    local offset = 0
    do
        local seen = 0
        while seen < count do
            offset = (string.find(line, "%S", offset + 1)) or #line
            seen = seen + 1
        end
    end
    return offset
end
function ____exports.respacer(formatted)
    local bare = __TS__ArrayMap(
        formatted,
        function(____, line) return squeezed(line) end
    )
    local all = table.concat(bare, "\n")
    return function(line)
        local text = squeezed(line)
        local first = string.find(all, text, 1, true)
        if text == "" or first == nil or (string.find(all, text, first + 1, true)) ~= nil then
            return line
        end
        local row = __TS__ArrayFindIndex(
            bare,
            function(____, each) return contains(each, text) end
        )
        local source = formatted[row + 1] or ""
        local start, ____end = string.find(bare[row + 1] or "", text, 1, true)
        if start == nil then
            start = 1
        end
        if ____end == nil then
            ____end = 0
        end
        local spaced = string.sub(
            source,
            offsetOfCharacter(source, start),
            offsetOfCharacter(source, ____end)
        )
        return (((string.match(line, "^%s*")) or "") .. spaced) .. string.sub(
            line,
            offsetOfCharacter(line, #text) + 1
        )
    end
end
return ____exports
