-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____code = require("preen.fix.places.code")
local CODE_PLACES = ____code.CODE_PLACES
local function endOf(line, open)
    local quotes = open
    local at = string.find(line, "[\\#'\"]")
    while at ~= nil do
        local character = string.sub(line, at, at)
        local length = 1
        if character == "\\" then
            length = 2
        elseif quotes ~= nil then
            if string.sub(line, at, at + #quotes - 1) == quotes then
                length, quotes = #quotes, nil
            end
        elseif character == "#" then
            return {commentCol = at - 1}
        else
            local triple = string.rep(character, 3)
            quotes = string.sub(line, at, at + 2) == triple and triple or character
            length = #quotes
        end
        at = string.find(line, "[\\#'\"]", at + length)
    end
    return {quotes = quotes}
end
local function nextFreeEnd(lines, from)
    local open
    for number, line in ipairs(lines) do
        local ____endOf_result_0 = endOf(line, open)
        local quotes = ____endOf_result_0.quotes
        local commentCol = ____endOf_result_0.commentCol
        open = quotes
        local goesOn = quotes ~= nil or commentCol == nil and vim.endswith(line, "\\")
        if number > from and not goesOn then
            return {number - 1, commentCol or #line}
        end
    end
    return nil
end
____exports.PYTHON_PLACES = __TS__ObjectAssign(
    {},
    CODE_PLACES,
    {
        above = function(lines, row)
            local ____temp_4
            local ____temp_3 = row == 0
            if not ____temp_3 then
                local ____opt_1 = nextFreeEnd(lines, row - 1)
                ____temp_3 = (____opt_1 and ____opt_1[1]) == row - 1
            end
            if ____temp_3 then
                ____temp_4 = CODE_PLACES.above(lines, row)
            else
                ____temp_4 = nil
            end
            return ____temp_4
        end,
        after = function(lines, row)
            local ____end = nextFreeEnd(lines, row)
            local ____temp_5
            if ____end == nil or CODE_PLACES.after(lines, ____end[1]) == nil then
                ____temp_5 = nil
            else
                ____temp_5 = ____end
            end
            return ____temp_5
        end,
        prefersAfter = true
    }
)
return ____exports
