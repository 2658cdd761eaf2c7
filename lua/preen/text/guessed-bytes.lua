-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local HIGH = (string.char(128) .. "-") .. string.char(255)
local CONTINUATION = ((("[" .. string.char(128)) .. "-") .. string.char(191)) .. "]"
local FRAGILE = ((((string.char(194) .. "([") .. string.char(128)) .. "-") .. string.char(160, 173)) .. "])"
local STAND_IN = string.char(225, 145)
function ____exports.withStandIns(text)
    return (string.gsub(text, FRAGILE, STAND_IN .. "%1"))
end
function ____exports.withoutStandIns(text)
    return (string.gsub(
        text,
        STAND_IN .. "(.)",
        string.char(194) .. "%1"
    ))
end
local function seemsMultibyte(text)
    local balance = 0
    for run in string.gmatch(text, ("[" .. HIGH) .. "]+") do
        local length = #(string.gsub(run, CONTINUATION, ""))
        balance = balance + ((length > 1 or matches(run, FRAGILE)) and length or -1)
    end
    return balance >= 0
end
function ____exports.keepsGuessedBytes(text, answer)
    local pattern = seemsMultibyte(text) and ("[" .. HIGH) .. "]+[@-~]?" or FRAGILE
    local kept = {}
    for run in string.gmatch(answer, pattern) do
        kept[run] = (kept[run] or 0) + 1
    end
    for run in string.gmatch(text, pattern) do
        local count = kept[run] or 0
        if count == 0 then
            return false
        end
        kept[run] = count - 1
    end
    return true
end
return ____exports
