-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____line_2Ddiff = require("preen.text.line-diff")
local diffLines = ____line_2Ddiff.diffLines
local forEachKept = ____line_2Ddiff.forEachKept
local function tokensOf(lines, firstRow, count)
    local tokens = {texts = {}, rows = {}}
    do
        local row = firstRow
        while row < firstRow + count do
            local spaced = string.gsub(
                string.lower(lines[row + 1] or ""),
                "%p",
                " %0 "
            )
            for token in string.gmatch(spaced, "[^%s'\",;]+") do
                local ____tokens_texts_0 = tokens.texts
                ____tokens_texts_0[#____tokens_texts_0 + 1] = token
                local ____tokens_rows_1 = tokens.rows
                ____tokens_rows_1[#____tokens_rows_1 + 1] = row
            end
            row = row + 1
        end
    end
    return tokens
end
local function gapOf(____bindingPattern0, left, right, firstRow, count)
    local rows
    rows = ____bindingPattern0.rows
    local leftRow, rightRow = rows[left + 1] or firstRow - 1, rows[right + 1] or firstRow + count
    local filled = {false, false, false}
    do
        local index = left + 1
        while index < right do
            if rows[index + 1] == leftRow then
                filled[1] = true
            elseif rows[index + 1] == rightRow then
                filled[3] = true
            else
                filled[2] = true
            end
            index = index + 1
        end
    end
    return {firstRow = leftRow + 1, endRow = rightRow, filled = filled}
end
local function isCrossed(old, updated)
    local function hasMore(side, other)
        return __TS__ArraySome(
            side.filled,
            function(____, filled, zone) return filled and other.filled[zone + 1] ~= true end
        )
    end
    return hasMore(old, updated) and hasMore(updated, old)
end
function ____exports.splitReworded(hunk, before, after)
    local old, updated = tokensOf(before, hunk.oldRow, hunk.oldCount), tokensOf(after, hunk.newRow, hunk.newCount)
    local units = {}
    local ____hunk_2 = hunk
    local oldRow = ____hunk_2.oldRow
    local newRow = ____hunk_2.newRow
    local function cutAt(oldEnd, newEnd)
        if oldEnd == oldRow and newEnd == newRow then
            return
        end
        units[#units + 1] = {oldRow = oldRow, oldCount = oldEnd - oldRow, newRow = newRow, newCount = newEnd - newRow}
        oldRow, newRow = oldEnd, newEnd
    end
    local oldLeft, newLeft = -1, -1
    local function visit(oldRight, newRight)
        local from = gapOf(
            old,
            oldLeft,
            oldRight,
            hunk.oldRow,
            hunk.oldCount
        )
        local to = gapOf(
            updated,
            newLeft,
            newRight,
            hunk.newRow,
            hunk.newCount
        )
        oldLeft, newLeft = oldRight, newRight
        if from.endRow < from.firstRow or to.endRow < to.firstRow or isCrossed(from, to) then
            return
        end
        cutAt(from.firstRow, to.firstRow)
        if from.endRow - from.firstRow == to.endRow - to.firstRow then
            while oldRow < from.endRow do
                cutAt(oldRow + 1, newRow + 1)
            end
        end
        cutAt(from.endRow, to.endRow)
    end
    forEachKept(
        diffLines(old.texts, updated.texts),
        #old.texts,
        visit
    )
    visit(#old.texts, #updated.texts)
    cutAt(hunk.oldRow + hunk.oldCount, hunk.newRow + hunk.newCount)
    return units
end
return ____exports
