-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____flat_2Dtext = require("preen.text.flat-text")
local byteAt = ____flat_2Dtext.byteAt
local isContinuation = ____flat_2Dtext.isContinuation
local TAB = 9
local EMOJI_CLASS = 3
local JOINER = "‍"
local SKIN_TONE = {first = 127995, last = 127999}
local FLAG_LETTER = {first = 127462, last = 127487}
function ____exports.characterStart(line, col)
    local start = col
    while start > 0 and col - start < 3 and isContinuation(byteAt(line, start)) do
        start = start - 1
    end
    return start
end
function ____exports.characterEnd(line, col)
    local ____end = math.min(col + 1, #line)
    while isContinuation(byteAt(line, ____end)) do
        ____end = ____end + 1
    end
    return ____end
end
local function tabWidthIn(unit, tabs)
    if (tabs and tabs.tab_width) ~= nil then
        return tabs.tab_width
    end
    return (unit == "tab-expanded" or unit == "display" or unit == "cell") and 8 or 1
end
local function isAmong(____bindingPattern0, character)
    local last
    local first
    first = ____bindingPattern0.first
    last = ____bindingPattern0.last
    local point = vim.fn.char2nr(character)
    return point >= first and point <= last
end
local function continuesGrapheme(line, start, ____end)
    if start == 0 then
        return false
    end
    local character = string.sub(line, start + 1, ____end)
    if character == JOINER or isAmong(SKIN_TONE, character) then
        return true
    end
    if isAmong(FLAG_LETTER, character) then
        local letters = 0
        while start > 4 * letters + 3 and isAmong(
            FLAG_LETTER,
            string.sub(line, start - 4 * letters - 3, start - 4 * letters)
        ) do
            letters = letters + 1
        end
        return letters % 2 == 1
    end
    local followsJoiner = string.sub(
        line,
        ____exports.characterStart(line, start - 1) + 1,
        start
    ) == JOINER
    return followsJoiner and vim.fn.charclass(character) == EMOJI_CLASS or vim.fn.strcharlen("a" .. character) == 1
end
local function characterWidth(line, start, ____end, unit, column, tabWidth)
    if ____end - start == 1 then
        return string.byte(line, ____end) == TAB and tabWidth - column % tabWidth or 1
    end
    if unit == "byte" then
        return ____end - start
    end
    if unit == "grapheme" then
        return continuesGrapheme(line, start, ____end) and 0 or 1
    end
    if unit == "utf16" then
        return ____end - start == 4 and 2 or 1
    end
    if unit == "cell" and continuesGrapheme(line, start, ____end) then
        return 0
    end
    return (unit == "display" or unit == "cell") and vim.api.nvim_strwidth(string.sub(line, start + 1, ____end)) or 1
end
function ____exports.byteOffset(line, column, unit, tabs)
    local tabWidth = tabWidthIn(unit, tabs)
    if column <= 0 then
        return 0
    end
    if unit == "byte" and tabWidth == 1 then
        return column >= #line and #line or ____exports.characterStart(line, column)
    end
    local counted = 0
    local start = 0
    while start < #line do
        local ____end = ____exports.characterEnd(line, start)
        counted = counted + characterWidth(
            line,
            start,
            ____end,
            unit,
            (tabs and tabs.tab_stops) == false and 0 or counted,
            tabWidth
        )
        if counted > column then
            break
        end
        start = ____end
    end
    return start
end
function ____exports.columnCount(line, bytes, unit, tabs)
    local tabWidth = tabWidthIn(unit, tabs)
    local limit = math.min(bytes, #line)
    if unit == "byte" and tabWidth == 1 then
        return limit
    end
    local counted = 0
    local start = 0
    while start < limit do
        local ____end = ____exports.characterEnd(line, start)
        counted = counted + characterWidth(
            line,
            start,
            ____end,
            unit,
            (tabs and tabs.tab_stops) == false and 0 or counted,
            tabWidth
        )
        start = ____end
    end
    return counted
end
return ____exports
