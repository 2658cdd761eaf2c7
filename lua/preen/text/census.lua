-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local CASE_DISTANCE = 32
local function addBytes(counts, text, step)
    for at = 1, #text do
        local byte = string.byte(text, at)
        counts[byte] = counts[byte] + step
    end
end
function ____exports.surplusOf(text, answer)
    local counts = {}
    for byte = 0, 255 do
        counts[byte] = 0
    end
    addBytes(counts, text, -1)
    addBytes(counts, answer, 1)
    for capital = string.byte("A"), string.byte("Z") do
        counts[capital + CASE_DISTANCE] = counts[capital + CASE_DISTANCE] + counts[capital]
        counts[capital] = 0
    end
    return counts
end
local function isLevel(surplus, first, last)
    for byte = first, last do
        if surplus[byte] ~= 0 then
            return false
        end
    end
    return true
end
function ____exports.keepsDigits(surplus)
    return isLevel(
        surplus,
        string.byte("0"),
        string.byte("9")
    )
end
function ____exports.keepsLettersAndDigits(surplus)
    return isLevel(
        surplus,
        string.byte("a"),
        string.byte("z")
    ) and ____exports.keepsDigits(surplus)
end
function ____exports.keepsSpecialCharacters(surplus)
    return isLevel(surplus, 0, 8) and isLevel(surplus, 14, 31) and isLevel(surplus, 127, 255)
end
function ____exports.unpairedBracket(surplus)
    return __TS__ArrayFind(
        {"{}", "[]"},
        function(____, pair) return surplus[string.byte(pair, 1)] ~= surplus[string.byte(pair, 2)] end
    )
end
local ENDING_LETTERS = 32
function ____exports.letters(text)
    return string.lower((string.gsub(text, "[%s%p]+", "")))
end
function ____exports.reachesTheEnd(text, answer)
    local surplus = ____exports.surplusOf(text, answer)
    local unclosed = surplus[string.byte("(")] > surplus[string.byte(")")]
    if not vim.endswith(answer, "\n") or unclosed or ____exports.unpairedBracket(surplus) ~= nil then
        return false
    end
    local old, updated = ____exports.letters(text), ____exports.letters(answer)
    if ____exports.keepsLettersAndDigits(surplus) and #old == #updated then
        return true
    end
    if vim.startswith(old, updated) then
        return false
    end
    if surplus[string.byte("\n")] == 0 then
        return true
    end
    local ending = string.sub(old, -ENDING_LETTERS)
    return vim.endswith(updated, ending) and select(
        2,
        string.find(old, ending, 1, true)
    ) == #old
end
return ____exports
