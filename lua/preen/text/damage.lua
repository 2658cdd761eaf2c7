-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local shareIn, messageInPlace, LONGEST_MESSAGE, FEWEST_WORDS
local ____census = require("preen.text.census")
local keepsDigits = ____census.keepsDigits
local keepsLettersAndDigits = ____census.keepsLettersAndDigits
local keepsSpecialCharacters = ____census.keepsSpecialCharacters
local surplusOf = ____census.surplusOf
local unpairedBracket = ____census.unpairedBracket
local ____escapes = require("preen.text.escapes")
local withoutEscapes = ____escapes.withoutEscapes
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____lost_2Dcharacters = require("preen.text.lost-characters")
local characterDamage = ____lost_2Dcharacters.characterDamage
local ____lost_2Dwords = require("preen.text.lost-words")
local firstLine = ____lost_2Dwords.firstLine
local quoted = ____lost_2Dwords.quoted
local wordCounts = ____lost_2Dwords.wordCounts
local wordDamage = ____lost_2Dwords.wordDamage
function shareIn(words, others)
    local distinct, shared, total = 0, 0, 0
    for word, count in pairs(words) do
        distinct, total = distinct + 1, total + count
        if others[word] ~= nil then
            shared = shared + 1
        end
    end
    return {distinct = distinct, total = total, share = shared / distinct}
end
function messageInPlace(text, answer)
    if #answer > LONGEST_MESSAGE then
        return nil
    end
    local before, after = wordCounts(string.lower(text)), wordCounts(string.lower(answer))
    local old, updated = shareIn(before, after), shareIn(after, before)
    if old.distinct < FEWEST_WORDS or updated.distinct < 2 or old.total == updated.total then
        return nil
    end
    return old.share < 0.2 and updated.share < 0.5 and ("printed " .. quoted(firstLine(answer))) .. " in place of the text" or nil
end
local REPLACEMENT_CHARACTER = "�"
LONGEST_MESSAGE = 2 ^ 14
FEWEST_WORDS = 4
function ____exports.layoutDamage(text, answer, pace)
    local surplus = surplusOf(text, answer)
    local sameWords, sameCharacters = keepsLettersAndDigits(surplus), keepsSpecialCharacters(surplus)
    if sameWords and sameCharacters and unpairedBracket(surplus) == nil then
        return nil
    end
    local before, after = withoutEscapes(text), withoutEscapes(answer)
    pace()
    local left = before == text and after == answer and surplus or surplusOf(before, after)
    local ____keepsLettersAndDigits_result_0
    if keepsLettersAndDigits(left) then
        ____keepsLettersAndDigits_result_0 = nil
    else
        ____keepsLettersAndDigits_result_0 = messageInPlace(text, answer) or wordDamage(
            before,
            after,
            not keepsDigits(left),
            pace
        )
    end
    local ____keepsLettersAndDigits_result_0_2 = ____keepsLettersAndDigits_result_0
    if ____keepsLettersAndDigits_result_0_2 == nil then
        local ____keepsSpecialCharacters_result_1
        if keepsSpecialCharacters(left) then
            ____keepsSpecialCharacters_result_1 = nil
        else
            ____keepsSpecialCharacters_result_1 = characterDamage(before, after)
        end
        ____keepsLettersAndDigits_result_0_2 = ____keepsSpecialCharacters_result_1
    end
    local damage = ____keepsLettersAndDigits_result_0_2
    local pair = unpairedBracket(left)
    local ____damage_4 = damage
    if ____damage_4 == nil then
        local ____temp_3
        if pair == nil then
            ____temp_3 = nil
        else
            ____temp_3 = "added or lost one half of a pair of " .. pair
        end
        ____damage_4 = ____temp_3
    end
    return ____damage_4
end
function ____exports.contentDamage(text, answer)
    if contains(answer, REPLACEMENT_CHARACTER) and not contains(
        withoutEscapes(text),
        REPLACEMENT_CHARACTER
    ) then
        return "replaced characters that it could not read by U+FFFD"
    end
    return messageInPlace(text, answer)
end
return ____exports
