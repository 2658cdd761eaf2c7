-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local LONG_LINE = 4000
local EDITS_PER_PIECE = 8
local UNCUT = {row = 0, col = 0, shift = 0}
local function locate(cut, row, col)
    return row + cut.shift, row == cut.row and col - cut.col or col
end
local function write(buf, row, col, endRow, endCol, lines)
    local onlyAddsOrRemovesLines = col == 0 and endCol == 0 and lines[#lines] == "" and (row == endRow or #lines == 1)
    if onlyAddsOrRemovesLines then
        vim.api.nvim_buf_set_lines(
            buf,
            row,
            endRow,
            true,
            __TS__ArraySlice(lines, 0, -1)
        )
    else
        vim.api.nvim_buf_set_text(
            buf,
            row,
            col,
            endRow,
            endCol,
            lines
        )
    end
end
local function writeBackwards(buf, edits, first, ____end, cut)
    local added = 0
    for index = ____end - 1, first, -1 do
        local edit = edits[index + 1]
        if edit == nil then
            break
        end
        local row, col = locate(cut, edit.row, edit.col)
        local endRow, endCol = locate(cut, edit.endRow, edit.endCol)
        write(
            buf,
            row,
            col,
            endRow,
            endCol,
            edit.lines
        )
        added = added + (#edit.lines - 1 - (endRow - row))
    end
    return added
end
local function writeForwards(buf, edits, ____end)
    local cut = UNCUT
    for index = 0, ____end - 1 do
        local edit = edits[index + 1]
        if edit == nil then
            break
        end
        local lines = edit.lines
        local row, col = locate(cut, edit.row, edit.col)
        local endRow, endCol = locate(cut, edit.endRow, edit.endCol)
        write(
            buf,
            row,
            col,
            endRow,
            endCol,
            lines
        )
        local newEndCol = #(lines[#lines] or "") + (#lines == 1 and col or 0)
        cut = {row = edit.endRow, col = edit.endCol - newEndCol, shift = row + #lines - 1 - edit.endRow}
    end
end
local function writeInHalves(buf, edits, first, ____end, cut)
    local middle = math.floor((first + ____end) / 2)
    local edit = edits[middle + 1]
    if edit == nil or ____end - first <= EDITS_PER_PIECE then
        return writeBackwards(
            buf,
            edits,
            first,
            ____end,
            cut
        )
    end
    local row, col = locate(cut, edit.row, edit.col)
    vim.api.nvim_buf_set_text(
        buf,
        row,
        col,
        row,
        col,
        {"", ""}
    )
    local addedAfter = writeInHalves(
        buf,
        edits,
        middle,
        ____end,
        {row = edit.row, col = edit.col, shift = cut.shift + 1}
    )
    local addedBefore = writeInHalves(
        buf,
        edits,
        first,
        middle,
        cut
    )
    vim.api.nvim_buf_set_text(
        buf,
        row + addedBefore,
        -1,
        row + addedBefore + 1,
        0,
        {""}
    )
    return addedBefore + addedAfter
end
local function changesOnlyLastLines(____bindingPattern0, before)
    local lines
    local endCol
    local endRow
    local col
    local row
    row = ____bindingPattern0.row
    col = ____bindingPattern0.col
    endRow = ____bindingPattern0.endRow
    endCol = ____bindingPattern0.endCol
    lines = ____bindingPattern0.lines
    local startsAtLineEnd = col == #(before[row + 1] or "") and lines[1] == ""
    local reachesEnd = endRow == #before - 1 and endCol == #(before[endRow + 1] or "")
    return startsAtLineEnd and reachesEnd and (row == endRow or #lines == 1)
end
function ____exports.hasLongLine(lines, row, count)
    for index = row, row + count - 1 do
        if #(lines[index + 1] or "") > LONG_LINE then
            return true
        end
    end
    return false
end
function ____exports.writeEdits(buf, before, edits, terrain)
    local ____end = #edits
    local last = edits[____end]
    if last ~= nil and changesOnlyLastLines(last, before) then
        vim.api.nvim_buf_set_lines(
            buf,
            last.row + 1,
            -1,
            true,
            __TS__ArraySlice(last.lines, 1)
        )
        ____end = ____end - 1
    end
    if not terrain.hasLongLines then
        writeBackwards(
            buf,
            edits,
            0,
            ____end,
            UNCUT
        )
    elseif terrain.hasExtmarks or ____end > EDITS_PER_PIECE then
        writeInHalves(
            buf,
            edits,
            0,
            ____end,
            UNCUT
        )
    else
        writeForwards(buf, edits, ____end)
    end
end
return ____exports
