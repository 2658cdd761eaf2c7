-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____columns = require("preen.text.columns")
local characterStart = ____columns.characterStart
local columnCount = ____columns.columnCount
local ____counted_2Dlines = require("preen.text.counted-lines")
local findBreak = ____counted_2Dlines.findBreak
local ____file_2Dedits = require("preen.text.file-edits")
local replacementLines = ____file_2Dedits.replacementLines
local ____lines = require("preen.text.lines")
local stripBom = ____lines.stripBom
local ____words = require("preen.text.words")
local columnsOf = ____words.columnsOf
local wordColumns = ____words.wordColumns
local ____place = require("preen.lint.place")
local countedLines = ____place.countedLines
local exactSpan = ____place.exactSpan
local lineStarts = ____place.lineStarts
local positionsOf = ____place.positionsOf
local POSSIBLE_BREAKS = {
    "\r",
    "\f",
    "\v",
    "",
    "",
    "",
    "",
    " ",
    " "
}
local firstBreaks = setmetatable({}, {__mode = "k"})
local function firstRowWithBreak(lines)
    local row = firstBreaks[lines] or __TS__ArrayFindIndex(
        lines,
        function(____, line) return findBreak(line, POSSIBLE_BREAKS) ~= nil end
    )
    firstBreaks[lines] = row
    return row < 0 and math.huge or row
end
local function countsInDoubt(text, edit, span)
    local ____positionsOf_result_0 = positionsOf(text, edit)
    local bom = ____positionsOf_result_0.bom
    local breaks = ____positionsOf_result_0.line_breaks
    local byLine = edit.line ~= nil
    local first = text.lines[1] or ""
    local hasMark = text.hasBom == true and bom == nil or stripBom(first) ~= first and bom ~= "counted"
    if hasMark and (not byLine or span.row == 0) then
        return true
    end
    return byLine and breaks == nil and firstRowWithBreak(text.lines) <= span.endRow
end
local function isInText(text, edit)
    local positions = positionsOf(text, edit)
    local unit = positions.unit
    if unit == nil then
        unit = "byte"
    end
    local base = positions.base
    if base == nil then
        base = 1
    end
    local lineBase = positions.line_base
    if lineBase == nil then
        lineBase = 1
    end
    if edit.line == nil then
        local ____edit_1 = edit
        local offset = ____edit_1.offset
        if offset == nil then
            offset = -1
        end
        local ____end = ____edit_1.end_offset
        if ____end == nil then
            ____end = offset
        end
        local starts = lineStarts(text, positions)
        return offset >= (starts[1] or 0) and ____end >= offset and ____end <= (starts[#starts] or 0)
    end
    local ____opt_2 = countedLines(text, edit)
    local lines = ____opt_2 and ____opt_2.lines or text.lines
    local row, endRow = edit.line - lineBase, (edit.end_line or edit.line) - lineBase
    local line, col = lines[row + 1] or "", (edit.column or base) - base
    if row < 0 or row > #lines or endRow < row or col < 0 then
        return false
    end
    if col > columnCount(line, #line, unit, positions) then
        return false
    end
    local function splitsCharacter(of, at)
        return at < #of and characterStart(of, at) ~= at
    end
    local ____temp_4
    if positions.end_inclusive == true then
        ____temp_4 = nil
    else
        ____temp_4 = edit.end_column
    end
    local endCol = ____temp_4
    if endCol ~= nil and endRow == row and endCol - base < col then
        return false
    end
    if unit ~= "byte" or (positions.tab_width or 1) ~= 1 then
        return true
    end
    return not splitsCharacter(line, col) and not splitsCharacter(lines[endRow + 1] or "", (endCol or base) - base)
end
local function isTheNamedText(text, edit, span)
    if edit.text == nil or edit.end_column ~= nil or edit.line == nil then
        return true
    end
    local line = text.lines[span.row + 1] or ""
    local words = wordColumns(line, edit.text)
    if edit.occurrence ~= nil then
        return __TS__ArrayIncludes(words, span.col)
    end
    local ____temp_7 = edit.column ~= nil
    if ____temp_7 then
        local ____opt_5 = exactSpan(text, edit, false)
        ____temp_7 = (____opt_5 and ____opt_5.col) == span.col
    end
    if ____temp_7 then
        return true
    end
    local ____temp_8
    if #words == 1 then
        ____temp_8 = words[1] == span.col
    else
        ____temp_8 = #columnsOf(line, edit.text) == 1
    end
    return ____temp_8
end
function ____exports.placeEdit(text, edit)
    local ____temp_9
    if edit.cell == nil and isInText(text, edit) then
        ____temp_9 = exactSpan(text, edit)
    else
        ____temp_9 = nil
    end
    local span = ____temp_9
    if span == nil or countsInDoubt(text, edit, span) or not isTheNamedText(text, edit, span) then
        return nil
    end
    if span.row == 0 and span.col == 0 and stripBom(edit.replacement) ~= edit.replacement then
        return nil
    end
    return __TS__ObjectAssign(
        {},
        span,
        {lines = replacementLines(edit.replacement)}
    )
end
return ____exports
