-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____columns = require("preen.text.columns")
local characterEnd = ____columns.characterEnd
local characterStart = ____columns.characterStart
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local WORD = 2
local EMOJI = 3
local function isInWord(character)
    if #character <= 1 then
        return matches(character, "^[A-Za-z0-9_'-]")
    end
    local kind = vim.fn.charclass(character)
    return character == "’" or kind == WORD or kind > EMOJI
end
function ____exports.columnsOf(line, text)
    local columns = {}
    local found = string.find(line, text, 1, true)
    while found ~= nil and text ~= "" do
        columns[#columns + 1] = found - 1
        found = string.find(line, text, found + 1, true)
    end
    return columns
end
function ____exports.wordColumns(line, word)
    return __TS__ArrayFilter(
        ____exports.columnsOf(line, word),
        function(____, col)
            local ____end = col + #word
            local before = col == 0 and "" or string.sub(
                line,
                characterStart(line, col - 1) + 1,
                col
            )
            return not isInWord(before) and not isInWord(string.sub(
                line,
                ____end + 1,
                characterEnd(line, ____end)
            ))
        end
    )
end
return ____exports
