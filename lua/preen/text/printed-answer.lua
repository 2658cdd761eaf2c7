-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____census = require("preen.text.census")
local keepsSpecialCharacters = ____census.keepsSpecialCharacters
local letters = ____census.letters
local surplusOf = ____census.surplusOf
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local splitText = ____lines.splitText
local stripBom = ____lines.stripBom
local ____lost_2Dwords = require("preen.text.lost-words")
local firstLine = ____lost_2Dwords.firstLine
local lastLine = ____lost_2Dwords.lastLine
local EDGE_BYTES = 2000
local BEYOND_LINE = 4
local function firstSign(text)
    return (string.match(text, "%S")) or ""
end
function ____exports.keepsCharacters(text, printed)
    return keepsSpecialCharacters(surplusOf(
        stripBom(text),
        stripBom(printed)
    ))
end
function ____exports.hasOtherEdges(text, printed)
    local start, ____end = string.sub(printed, 1, EDGE_BYTES / 2), string.sub(printed, -EDGE_BYTES / 2)
    local head, tail = #letters(firstLine(start)), #letters(lastLine(____end))
    local opening = head == 0 and "" or string.sub(
        letters(start),
        1,
        head + BEYOND_LINE
    )
    local closing = tail == 0 and "" or string.sub(
        letters(____end),
        -tail - BEYOND_LINE
    )
    return vim.startswith(printed, "\n") and not vim.startswith(text, "\n") or head == 0 and firstSign(printed) ~= firstSign(text) or not vim.startswith(
        letters(string.sub(text, 1, EDGE_BYTES)),
        opening
    ) or not vim.endswith(
        letters(string.sub(text, -EDGE_BYTES)),
        closing
    )
end
local function certainPart(text)
    return (string.gsub((string.gsub(text, "[^\t\n -~]", "")), "[!i]", ""))
end
function ____exports.explains(text, printed)
    return contains(
        certainPart(printed),
        certainPart(text)
    )
end
function ____exports.withoutLog(printed, log, text)
    local lines, logged = splitText(printed), splitText(log)
    local function isSame(line, other)
        return line ~= nil and other ~= nil and (line == "" or not contains("\n" .. text, ("\n" .. line) .. "\n")) and (string.gsub(line, "%d+", "")) == (string.gsub(other, "%d+", ""))
    end
    local first, last, logEnd = 0, #lines - 2, #logged - 2
    while first <= logEnd and isSame(lines[first + 1], logged[first + 1]) do
        first = first + 1
    end
    while logEnd >= first and last >= first and lines[last + 1] ~= "" and isSame(lines[last + 1], logged[logEnd + 1]) do
        last, logEnd = last - 1, logEnd - 1
    end
    local ____table_concat_1 = table.concat
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(lines, first, last + 1)))
    __TS__SparseArrayPush(____array_0, lines[#lines] or "")
    return ____table_concat_1(
        {__TS__SparseArraySpread(____array_0)},
        "\n"
    )
end
return ____exports
