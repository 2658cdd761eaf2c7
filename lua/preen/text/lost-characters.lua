-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local SPECIAL = ((("[^\t-\r -~][" .. string.char(128)) .. "-") .. string.char(191)) .. "]*"
local SPACES = {
    133,
    160,
    5760,
    8232,
    8233,
    8239,
    8287,
    12288,
    65279
}
local DOCSTRING = {"\"\"\"", "'''", "^%s+\"[^\"]*\"$"}
local function isSpace(code)
    return __TS__ArrayIncludes(SPACES, code) or code >= 8192 and code <= 8202
end
local function countInQuotes(text, character)
    local count = 0
    for line in string.gmatch(text, "[^\n]+") do
        do
            if not matches(line, character) or __TS__ArraySome(
                DOCSTRING,
                function(____, pattern) return matches(line, pattern) end
            ) then
                goto __continue4
            end
            for ____, inside in string.gmatch(line, "([\"'`])(.-)%1") do
                count = count + select(
                    2,
                    string.gsub(inside, character, "")
                )
            end
        end
        ::__continue4::
    end
    return count
end
local function describe(character)
    local code = string.format(
        "U+%04X",
        vim.fn.char2nr(character)
    )
    local printable = #character > 1 and vim.fn.strtrans(character) == character
    return printable and ((("\"" .. character) .. "\" (") .. code) .. ")" or code
end
function ____exports.characterDamage(before, after)
    local counts = {}
    for each in string.gmatch(before, SPECIAL) do
        counts[each] = (counts[each] or 0) - 1
    end
    for each in string.gmatch(after, SPECIAL) do
        counts[each] = (counts[each] or 0) + 1
    end
    local folded = {}
    for each, count in pairs(counts) do
        local small = #each > 1 and string.byte(each) ~= 0 and vim.fn.tolower(each) or string.sub(each, 1, 1)
        folded[small] = (folded[small] or 0) + count
    end
    local lost, gained = {}, {}
    local spelledOut = select(
        2,
        string.gsub(before, "&%w+;", "")
    ) - select(
        2,
        string.gsub(after, "&%w+;", "")
    )
    for each, count in pairs(folded) do
        do
            if count == 0 then
                goto __continue13
            end
            if count > 0 and count <= spelledOut then
                spelledOut = spelledOut - count
                goto __continue13
            end
            local isLayout = #each > 1 and isSpace(vim.fn.char2nr(each))
            if isLayout and countInQuotes(before, each) == countInQuotes(after, each) then
                goto __continue13
            end
            local ____temp_0 = count < 0 and lost or gained
            ____temp_0[#____temp_0 + 1] = each == "\0" and "U+0000" or describe(each)
        end
        ::__continue13::
    end
    table.sort(lost)
    table.sort(gained)
    if lost[1] == nil then
        local ____temp_1
        if gained[1] == nil then
            ____temp_1 = nil
        else
            ____temp_1 = "added the character " .. gained[1]
        end
        return ____temp_1
    end
    return gained[1] == nil and "lost the character " .. lost[1] or (("lost " .. lost[1]) .. " and added ") .. gained[1]
end
return ____exports
