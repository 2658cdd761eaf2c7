-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEntries = ____lualib.__TS__ArrayEntries
local __TS__Iterator = ____lualib.__TS__Iterator
local ____exports = {}
local ____line_2Ddiff = require("preen.text.line-diff")
local diffLines = ____line_2Ddiff.diffLines
local forEachKept = ____line_2Ddiff.forEachKept
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local ____reworded_2Dlines = require("preen.text.reworded-lines")
local splitReworded = ____reworded_2Dlines.splitReworded
local function skeleton(line)
    return (string.gsub(line, "[%s'\",;]+", ""))
end
local function subdivide(hunk, before, after, units)
    local oldEnd, newEnd = hunk.oldRow + hunk.oldCount, hunk.newRow + hunk.newCount
    local oldStart, newStart = hunk.oldRow, hunk.newRow
    local oldRow, newRow = oldStart, newStart
    local oldText, newText = "", ""
    local function cut()
        units[#units + 1] = {oldRow = oldStart, oldCount = oldRow - oldStart, newRow = newStart, newCount = newRow - newStart}
        oldStart, newStart = oldRow, newRow
    end
    while oldRow < oldEnd or newRow < newEnd do
        do
            local isLevel = oldText == "" and newText == "" and oldRow < oldEnd and newRow < newEnd
            if isLevel and before[oldRow + 1] == after[newRow + 1] then
                oldRow, newRow = oldRow + 1, newRow + 1
                cut()
                goto __continue5
            end
            local takesNew = oldText ~= "" or oldRow == oldEnd or newText == "" and newRow < newEnd and after[newRow + 1] == ""
            local ____takesNew_0
            if takesNew then
                ____takesNew_0 = newRow == newEnd
            else
                ____takesNew_0 = oldRow == oldEnd
            end
            if ____takesNew_0 then
                break
            end
            if takesNew then
                local ____after_2 = after
                local ____newRow_1 = newRow
                newRow = ____newRow_1 + 1
                newText = newText .. (____after_2[____newRow_1 + 1] or "")
            else
                local ____before_4 = before
                local ____oldRow_3 = oldRow
                oldRow = ____oldRow_3 + 1
                oldText = oldText .. (____before_4[____oldRow_3 + 1] or "")
            end
            local shared = math.min(#oldText, #newText)
            if string.sub(oldText, 1, shared) ~= string.sub(newText, 1, shared) then
                break
            end
            oldText, newText = string.sub(oldText, shared + 1), string.sub(newText, shared + 1)
            if oldText == "" and newText == "" then
                cut()
            end
        end
        ::__continue5::
    end
    if oldStart == oldEnd and newStart == newEnd then
        return nil
    end
    return {oldRow = oldStart, oldCount = oldEnd - oldStart, newRow = newStart, newCount = newEnd - newStart}
end
local function rowsWithText(skeletons)
    return __TS__ArrayFlatMap(
        skeletons,
        function(____, line, row) return line == "" and ({}) or ({row}) end
    )
end
local function smallestUnits(before, after)
    local oldSkeletons, newSkeletons = __TS__ArrayMap(
        before,
        function(____, line) return skeleton(line) end
    ), __TS__ArrayMap(
        after,
        function(____, line) return skeleton(line) end
    )
    local oldRows, newRows = rowsWithText(oldSkeletons), rowsWithText(newSkeletons)
    local hunks = diffLines(
        __TS__ArrayMap(
            oldRows,
            function(____, row) return oldSkeletons[row + 1] or "" end
        ),
        __TS__ArrayMap(
            newRows,
            function(____, row) return newSkeletons[row + 1] or "" end
        )
    )
    local units = {}
    local oldRow, newRow = 0, 0
    local function cutUpTo(oldEnd, newEnd)
        local gap = {oldRow = oldRow, oldCount = oldEnd - oldRow, newRow = newRow, newCount = newEnd - newRow}
        local ____temp_5
        if gap.oldCount + gap.newCount > 0 then
            ____temp_5 = subdivide(gap, oldSkeletons, newSkeletons, units)
        else
            ____temp_5 = nil
        end
        local rest = ____temp_5
        if rest ~= nil then
            vim.list_extend(
                units,
                splitReworded(rest, before, after)
            )
        end
        oldRow, newRow = oldEnd, newEnd
    end
    forEachKept(
        hunks,
        #oldRows,
        function(oldIndex, newIndex)
            cutUpTo(oldRows[oldIndex + 1] or 0, newRows[newIndex + 1] or 0)
            local ____oldRow_6 = oldRow
            oldRow = ____oldRow_6 + 1
            local ____newRow_7 = newRow
            newRow = ____newRow_7 + 1
            units[#units + 1] = {oldRow = ____oldRow_6, oldCount = 1, newRow = ____newRow_7, newCount = 1}
        end
    )
    cutUpTo(#before, #after)
    return __TS__ArrayFilter(
        units,
        function(____, unit) return unit.oldCount ~= 1 or unit.newCount ~= 1 or before[unit.oldRow + 1] ~= after[unit.newRow + 1] end
    )
end
function ____exports.textOf(lines, row, count)
    return table.concat(lines, "\n", row + 1, row + count)
end
local function countOf(text, pattern)
    return select(
        2,
        string.gsub(text, pattern, "")
    )
end
function ____exports.openBrackets(text)
    return countOf(text, "[(%[{]") - countOf(text, "[)%]}]")
end
local function nextToken(lines, from)
    local row = from
    while row < #lines and isBlank(lines[row + 1] or "") do
        row = row + 1
    end
    local line = lines[row + 1] or ""
    return (string.match(line, "^[%s'\"]*([%w_]+)")) or (string.match(line, "[^%s'\"]")) or ""
end
local function leansOnNext(unit, before, after)
    local oldEnd, newEnd = unit.oldRow + unit.oldCount, unit.newRow + unit.newCount
    local function separator(line)
        return (string.match(line or "", "([,;])%s*$"))
    end
    return separator(before[oldEnd]) ~= separator(after[newEnd]) and nextToken(before, oldEnd) ~= nextToken(after, newEnd)
end
local function loosened(unit, before, after)
    local old, updated = ____exports.textOf(before, unit.oldRow, unit.oldCount), ____exports.textOf(after, unit.newRow, unit.newCount)
    local function gained(sign)
        return countOf(updated, sign) - countOf(old, sign)
    end
    local underscores = gained("_")
    local emphases = underscores ~= 0 and underscores == -gained("%*") and underscores or 0
    return {
        brackets = ____exports.openBrackets(updated) - ____exports.openBrackets(old),
        quotes = gained("\""),
        marks = gained("`") + emphases,
        unit = unit,
        unseen = {
            quotes = gained("['\"]"),
            separators = gained("[,;]")
        },
        leans = leansOnNext(unit, before, after)
    }
end
local function tradesWith(next, ____bindingPattern0, quotes, separators)
    local unit
    unit = ____bindingPattern0.unit
    if (next and next.unit.oldRow) ~= unit.oldRow + unit.oldCount then
        return false
    end
    return quotes * next.unseen.quotes < 0 or separators * next.unseen.separators < 0
end
local function closerOf(effects, first)
    local brackets, quotes, marks, allQuotes, separators = 0, 0, 0, 0, 0
    for index = first, #effects - 1 do
        local effect = effects[index + 1]
        brackets, quotes, marks = brackets + effect.brackets, quotes + effect.quotes, marks + effect.marks
        allQuotes, separators = allQuotes + effect.unseen.quotes, separators + effect.unseen.separators
        local isOpen = brackets ~= 0 or quotes % 2 ~= 0 or marks % 2 ~= 0 or effect.leans
        if not isOpen and not tradesWith(effects[index + 1 + 1], effect, allQuotes, separators) then
            return index
        end
    end
    return first
end
function ____exports.changeUnits(before, after)
    local smallest = smallestUnits(before, after)
    local effects = __TS__ArrayMap(
        smallest,
        function(____, unit) return loosened(unit, before, after) end
    )
    local units = {}
    local next = 0
    for ____, ____value in __TS__Iterator(__TS__ArrayEntries(smallest)) do
        local index = ____value[1]
        local oldRow = ____value[2].oldRow
        local newRow = ____value[2].newRow
        do
            if index < next then
                goto __continue40
            end
            next = closerOf(effects, index) + 1
            local parts = __TS__ArraySlice(smallest, index, next)
            local last = parts[#parts]
            local oldCount, newCount = last.oldRow + last.oldCount - oldRow, last.newRow + last.newCount - newRow
            units[#units + 1] = {
                oldRow = oldRow,
                oldCount = oldCount,
                newRow = newRow,
                newCount = newCount,
                parts = parts
            }
        end
        ::__continue40::
    end
    return units
end
return ____exports
