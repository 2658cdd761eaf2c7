-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____line_2Ddiff = require("preen.text.line-diff")
local diffLines = ____line_2Ddiff.diffLines
local ____old_2Dindents = require("preen.text.old-indents")
local reindents = ____old_2Dindents.reindents
local withOldIndents = ____old_2Dindents.withOldIndents
local ____respace = require("preen.text.respace")
local respacer = ____respace.respacer
local ____units = require("preen.text.units")
local changeUnits = ____units.changeUnits
local textOf = ____units.textOf
local function rowSet(ranges, lineCount)
    local rows = {}
    for ____, ____value in ipairs(ranges) do
        local first = ____value[1]
        local last = ____value[2]
        for row = first, math.min(last, lineCount - 1) do
            rows[row] = true
        end
    end
    return rows
end
local function liesWithin(____bindingPattern0, rows, lineCount)
    local oldCount
    local oldRow
    oldRow = ____bindingPattern0.oldRow
    oldCount = ____bindingPattern0.oldCount
    if oldCount == 0 then
        return rows[math.max(oldRow - 1, 0)] ~= nil and rows[math.min(oldRow, lineCount - 1)] ~= nil
    end
    for row = oldRow, oldRow + oldCount - 1 do
        if not (rows[row] ~= nil) then
            return false
        end
    end
    return true
end
local function isChosen(____bindingPattern0, rows, lineCount)
    local parts
    parts = ____bindingPattern0.parts
    local function borders(____bindingPattern0)
        local oldCount
        local oldRow
        oldRow = ____bindingPattern0.oldRow
        oldCount = ____bindingPattern0.oldCount
        return oldCount == 0 and (rows[oldRow - 1] ~= nil or rows[oldRow] ~= nil)
    end
    local function isWithin(part)
        return liesWithin(part, rows, lineCount)
    end
    return __TS__ArraySome(
        parts,
        function(____, part) return isWithin(part) end
    ) and __TS__ArrayEvery(
        parts,
        function(____, part) return isWithin(part) or borders(part) end
    )
end
local function substance(text)
    return (string.gsub(text, "[%s()%[%]{},;'\"]+", ""))
end
local function gainsOf(unit, before, after)
    local gains = {}
    local function tally(text, step)
        for word in string.gmatch(text, "[^%s%p]+") do
            gains[word or ""] = (gains[word or ""] or 0) + step
        end
        for line in string.gmatch(text, "[^\n]+") do
            local key = "\n" .. substance(line or "")
            if key ~= "\n" then
                gains[key] = (gains[key] or 0) + step
            end
        end
    end
    local old, updated = textOf(before, unit.oldRow, unit.oldCount), textOf(after, unit.newRow, unit.newCount)
    if substance(old) == substance(updated) then
        return gains
    end
    tally(old, -1)
    tally(updated, 1)
    return gains
end
local function dropHalfMoves(units)
    local gained, lost = {}, {}
    local function leaveOut(unit)
        unit.chosen = false
        for item, gain in pairs(unit.gains) do
            if gain ~= 0 then
                (gain > 0 and gained or lost)[item] = true
            end
        end
    end
    local function trades(unit)
        for item, gain in pairs(unit.gains) do
            if gain ~= 0 and (gain > 0 and lost or gained)[item] ~= nil then
                return true
            end
        end
        return false
    end
    for ____, unit in ipairs(units) do
        if not unit.chosen then
            leaveOut(unit)
        end
    end
    do
        local settled = false
        while not settled do
            settled = true
            for ____, unit in ipairs(units) do
                do
                    if not unit.chosen or not trades(unit) then
                        goto __continue34
                    end
                    leaveOut(unit)
                    settled = false
                end
                ::__continue34::
            end
        end
    end
end
function ____exports.restrictToRows(before, after, ranges, indentMatters)
    local rows = rowSet(ranges, #before)
    local units = __TS__ArrayMap(
        changeUnits(before, after),
        function(____, unit) return __TS__ObjectAssign(
            {},
            unit,
            {
                chosen = isChosen(unit, rows, #before),
                gains = gainsOf(unit, before, after)
            }
        ) end
    )
    dropHalfMoves(units)
    local keepIndent = indentMatters and __TS__ArraySome(
        units,
        function(____, unit) return not unit.chosen and reindents(unit, before, after) end
    )
    local formatted = keepIndent and withOldIndents(units, before, after) or after
    local result = {}
    local row = 0
    for ____, unit in ipairs(units) do
        while row < unit.oldRow do
            local ____before_1 = before
            local ____row_0 = row
            row = ____row_0 + 1
            result[#result + 1] = ____before_1[____row_0 + 1] or ""
        end
        local updated = __TS__ArraySlice(formatted, unit.newRow, unit.newRow + unit.newCount)
        if unit.chosen then
            vim.list_extend(result, updated)
            row = row + unit.oldCount
        end
        local respace
        do
            while row < unit.oldRow + unit.oldCount do
                local line = before[row + 1] or ""
                local ____rows_has_result_2
                if rows[row] ~= nil then
                    respace = respace or respacer(updated)
                    ____rows_has_result_2 = respace(line)
                else
                    ____rows_has_result_2 = line
                end
                result[#result + 1] = ____rows_has_result_2
                row = row + 1
            end
        end
    end
    while row < #before do
        local ____before_4 = before
        local ____row_3 = row
        row = ____row_3 + 1
        result[#result + 1] = ____before_4[____row_3 + 1] or ""
    end
    return #result == 0 and ({""}) or result
end
function ____exports.carryRows(before, after, ranges)
    local units = changeUnits(before, after)
    local function carry(row, toEnd)
        local shift = 0
        for ____, ____value in ipairs(units) do
            local oldRow = ____value.oldRow
            local oldCount = ____value.oldCount
            local newRow = ____value.newRow
            local newCount = ____value.newCount
            if row < oldRow then
                break
            end
            if row < oldRow + oldCount then
                return toEnd and newRow + newCount - 1 or newRow
            end
            shift = newRow + newCount - oldRow - oldCount
        end
        return row + shift
    end
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            ranges,
            function(____, ____bindingPattern0)
                local last
                local first
                first = ____bindingPattern0[1]
                last = ____bindingPattern0[2]
                return {
                    carry(first, false),
                    carry(last, true)
                }
            end
        ),
        function(____, ____bindingPattern0)
            local last
            local first
            first = ____bindingPattern0[1]
            last = ____bindingPattern0[2]
            return first <= last
        end
    )
end
function ____exports.changedRows(original, current)
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            diffLines(original, current),
            function(____, ____bindingPattern0)
                local newCount
                newCount = ____bindingPattern0.newCount
                return newCount > 0
            end
        ),
        function(____, ____bindingPattern0)
            local newCount
            local newRow
            newRow = ____bindingPattern0.newRow
            newCount = ____bindingPattern0.newCount
            return {newRow, newRow + newCount - 1}
        end
    )
end
return ____exports
