-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayAt = ____lualib.__TS__ArrayAt
local ____exports = {}
local ____columns = require("preen.text.columns")
local byteOffset = ____columns.byteOffset
local characterEnd = ____columns.characterEnd
local characterStart = ____columns.characterStart
local columnCount = ____columns.columnCount
local ____counted_2Dlines = require("preen.text.counted-lines")
local findBreak = ____counted_2Dlines.findBreak
local splitAtBreaks = ____counted_2Dlines.splitAtBreaks
local writtenSpan = ____counted_2Dlines.writtenSpan
local ____flat_2Dtext = require("preen.text.flat-text")
local countUpTo = ____flat_2Dtext.countUpTo
local ____tokens = require("preen.text.tokens")
local tokenEnd = ____tokens.tokenEnd
local ____words = require("preen.text.words")
local wordColumns = ____words.wordColumns
local BOM = "﻿"
function ____exports.positionsOf(____bindingPattern0, place)
    local positions
    positions = ____bindingPattern0.positions
    return place.positions == nil and positions or __TS__ObjectAssign({}, positions, place.positions)
end
local function prefixOf(____bindingPattern0, ____bindingPattern1)
    local hasBom
    hasBom = ____bindingPattern0.hasBom
    local bom
    local unit
    unit = ____bindingPattern1.unit
    if unit == nil then
        unit = "byte"
    end
    bom = ____bindingPattern1.bom
    local ____temp_1 = hasBom == true
    if ____temp_1 then
        local ____temp_0
        if bom == nil then
            ____temp_0 = unit == "byte"
        else
            ____temp_0 = bom == "counted"
        end
        ____temp_1 = ____temp_0
    end
    return ____temp_1 and BOM or ""
end
function ____exports.lineStarts(text, positions)
    local ____positions_2 = positions
    local unit = ____positions_2.unit
    if unit == nil then
        unit = "byte"
    end
    local prefix = prefixOf(text, positions)
    if text.starts == nil then
        text.starts = {}
    end
    local known = text.starts[unit .. prefix]
    if known ~= nil then
        return known
    end
    local starts = {columnCount(prefix, #prefix, unit)}
    for index, line in ipairs(text.lines) do
        starts[index + 1] = (starts[index] or 0) + columnCount(line, #line, unit) + text.newlineWidth
    end
    text.starts[unit .. prefix] = starts
    return starts
end
local function atOffset(text, offset, positions)
    local starts = ____exports.lineStarts(text, positions)
    local row = math.max(
        0,
        countUpTo(starts, #starts, offset) - 1
    )
    return row, byteOffset(text.lines[row + 1] or "", offset - (starts[row + 1] or 0), positions.unit or "byte")
end
function ____exports.countedLines(text, place)
    if place.cell ~= nil then
        if text.cells == nil then
            text.cells = require("preen.text.notebook").notebookCells(text.lines)
        end
        return text.cells[place.cell] or ({lines = {}, pieces = {}})
    end
    local positions = ____exports.positionsOf(text, place)
    local breaks = positions.line_breaks
    if breaks == nil then
        breaks = {}
    end
    local prefix = prefixOf(text, positions)
    if #breaks == 0 and prefix == "" then
        return nil
    end
    local key = prefix .. table.concat(breaks)
    if text.recounted == nil then
        text.recounted = {}
    end
    local ____text_recounted_3, ____key_4 = text.recounted, key
    if ____text_recounted_3[____key_4] == nil then
        ____text_recounted_3[____key_4] = (prefix ~= "" or __TS__ArraySome(
            text.lines,
            function(____, line) return findBreak(line, breaks) ~= nil end
        )) and splitAtBreaks(text.lines, breaks, prefix)
    end
    local counted = text.recounted[key]
    local ____temp_5
    if counted == false then
        ____temp_5 = nil
    else
        ____temp_5 = counted
    end
    return ____temp_5
end
local function findIn(line, wanted, col)
    local whole = (string.find(
        line,
        ("%f[%w_]" .. vim.pesc(wanted)) .. "%f[^%w_]",
        col + 1
    ))
    local here = string.sub(line, col + 1, col + #wanted) == wanted and col > 0 and col + 1 or nil
    local found = here or whole or (string.find(line, wanted, col + 1, true)) or (string.find(line, wanted, 1, true))
    local ____temp_6
    if found == nil then
        ____temp_6 = nil
    else
        ____temp_6 = found - 1
    end
    return ____temp_6
end
local function findWord(line, word, occurrence)
    local ____wordColumns_result_occurrence_8 = wordColumns(line, word)[occurrence]
    if ____wordColumns_result_occurrence_8 == nil then
        local ____temp_7
        if occurrence == 1 then
            ____temp_7 = findIn(line, word, 0)
        else
            ____temp_7 = nil
        end
        ____wordColumns_result_occurrence_8 = ____temp_7
    end
    return ____wordColumns_result_occurrence_8
end
local function spanIn(lines, number, place, positions, byText)
    local ____positions_9 = positions
    local unit = ____positions_9.unit
    if unit == nil then
        unit = "byte"
    end
    local base = ____positions_9.base
    if base == nil then
        base = 1
    end
    local lineBase = ____positions_9.line_base
    if lineBase == nil then
        lineBase = 1
    end
    local row = math.max(
        0,
        math.min(
            math.floor(number) - lineBase,
            #lines
        )
    )
    local line = lines[row + 1] or ""
    local col = byteOffset(line, (place.column or base) - base, unit, positions)
    if byText and place.text ~= nil and place.end_column == nil then
        local ____place_10 = place
        local occurrence = ____place_10.occurrence
        local ____temp_11
        if occurrence == nil then
            ____temp_11 = findIn(line, place.text, col)
        else
            ____temp_11 = findWord(line, place.text, occurrence)
        end
        local found = ____temp_11
        local ____temp_12
        if found == nil then
            ____temp_12 = nil
        else
            ____temp_12 = {row = row, col = found, endRow = row, endCol = found + #place.text}
        end
        return ____temp_12
    end
    local endRow = math.max(
        row,
        math.min(
            math.floor(place.end_line or number) - lineBase,
            #lines
        )
    )
    local endLine = lines[endRow + 1] or ""
    if place.end_column == nil then
        return {row = row, col = col, endRow = endRow, endCol = endRow > row and #endLine or col}
    end
    local last = byteOffset(endLine, place.end_column - base, unit, positions)
    local inclusive = positions.end_inclusive == true and place.end_column >= base
    local endCol = inclusive and characterEnd(endLine, last) or last
    return {
        row = row,
        col = col,
        endRow = endRow,
        endCol = endRow == row and math.max(col, endCol) or endCol
    }
end
function ____exports.exactSpan(text, place, byText)
    if byText == nil then
        byText = true
    end
    local positions = ____exports.positionsOf(text, place)
    if place.line == nil then
        if place.offset == nil then
            return nil
        end
        local row, col = atOffset(text, place.offset, positions)
        local endRow, endCol = atOffset(text, place.end_offset or place.offset, positions)
        return {row = row, col = col, endRow = endRow, endCol = endCol}
    end
    local counted = ____exports.countedLines(text, place)
    local span = spanIn(
        counted and counted.lines or text.lines,
        place.line,
        place,
        positions,
        byText
    )
    if counted == nil or span == nil then
        return span
    end
    if place.cell == nil then
        return writtenSpan(counted, span, {#text.lines, 0})
    end
    local ____opt_15 = __TS__ArrayAt(counted.pieces, -1)
    local last = ____opt_15 and __TS__ArrayAt(
        __TS__ArrayAt(counted.pieces, -1),
        -1
    )
    local ____temp_17
    if last == nil then
        ____temp_17 = nil
    else
        ____temp_17 = writtenSpan(counted, span, {last.row, last.endCol})
    end
    return ____temp_17
end
function ____exports.visibleSpan(lines, span)
    local lastRow = #lines - 1
    local row = math.max(
        0,
        math.min(span.row, lastRow)
    )
    local line = lines[row + 1] or ""
    local col = span.row > lastRow and #line or byteOffset(line, span.col, "byte")
    local endsBetweenLines = span.endRow > lastRow or span.endRow > row and span.endCol <= 0
    local endRow = endsBetweenLines and math.min(span.endRow - 1, lastRow) or span.endRow
    local endLine = lines[endRow + 1] or ""
    local endCol = endsBetweenLines and #endLine or math.max(
        0,
        math.min(span.endCol, #endLine)
    )
    if endRow > row or endRow == row and endCol > col then
        return {
            row = row,
            col = col,
            endRow = endRow,
            endCol = endCol == 0 and 0 or characterEnd(endLine, endCol - 1)
        }
    end
    if col < #line then
        return {
            row = row,
            col = col,
            endRow = row,
            endCol = tokenEnd(line, col)
        }
    end
    return {
        row = row,
        col = characterStart(
            line,
            math.max(0, col - 1)
        ),
        endRow = row,
        endCol = col
    }
end
function ____exports.findingSpan(text, place)
    local ____text_18 = text
    local lines = ____text_18.lines
    local ____temp_19
    if place.text == nil then
        ____temp_19 = nil
    else
        ____temp_19 = ____exports.exactSpan(text, place)
    end
    local named = ____temp_19
    local span = named or ____exports.exactSpan(text, place, false)
    local ____temp_20
    if place.line == nil then
        ____temp_20 = place.offset ~= nil
    else
        ____temp_20 = place.column ~= nil
    end
    local hasColumn = ____temp_20
    if span ~= nil and (named ~= nil or hasColumn) then
        return ____exports.visibleSpan(lines, span)
    end
    local row = math.min(span and span.row or 0, #lines - 1)
    local endRow = math.min(span and span.endRow or row, #lines - 1)
    local indent = ((string.find(lines[row + 1] or "", "%S")) or 1) - 1
    return ____exports.visibleSpan(lines, {row = row, col = indent, endRow = endRow, endCol = math.huge})
end
return ____exports
