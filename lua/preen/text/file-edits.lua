-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____apply_2Dedits = require("preen.text.apply-edits")
local applyEdits = ____apply_2Dedits.applyEdits
local ____lines = require("preen.text.lines")
local splitText = ____lines.splitText
function ____exports.replacementLines(text)
    return splitText((string.gsub(text, "\r\n", "\n")))
end
function ____exports.asFile(lines)
    local file = vim.list_extend({}, lines)
    file[#file + 1] = ""
    return file
end
function ____exports.isBefore(a, b)
    return a.endRow < b.row or a.endRow == b.row and a.endCol < b.col
end
local function isInsertion(____bindingPattern0)
    local endCol
    local endRow
    local col
    local row
    row = ____bindingPattern0.row
    col = ____bindingPattern0.col
    endRow = ____bindingPattern0.endRow
    endCol = ____bindingPattern0.endCol
    return row == endRow and col == endCol
end
function ____exports.inFileOrder(given)
    local edits = __TS__ArrayMap(
        given,
        function(____, edit, order) return __TS__ObjectAssign({}, edit, {order = order}) end
    )
    table.sort(
        edits,
        function(a, b)
            if a.row ~= b.row then
                return a.row < b.row
            end
            if a.col ~= b.col then
                return a.col < b.col
            end
            local ____temp_0
            if isInsertion(a) == isInsertion(b) then
                ____temp_0 = a.order < b.order
            else
                ____temp_0 = isInsertion(a)
            end
            return ____temp_0
        end
    )
    local row, col = 0, 0
    for ____, edit in ipairs(edits) do
        if ____exports.isBefore(edit, edit) or edit.row < row or edit.row == row and edit.col < col then
            return nil
        end
        row, col = edit.endRow, edit.endCol
    end
    return edits
end
function ____exports.applyFileEdits(lines, given)
    local edits = ____exports.inFileOrder(given)
    if edits == nil then
        return nil
    end
    local result = applyEdits(
        ____exports.asFile(lines),
        edits
    )
    if #result > 1 and result[#result] == "" then
        table.remove(result)
    end
    return result
end
return ____exports
