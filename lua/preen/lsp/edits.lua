-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____columns = require("preen.text.columns")
local byteOffset = ____columns.byteOffset
local columnCount = ____columns.columnCount
local ____file_2Dedits = require("preen.text.file-edits")
local applyFileEdits = ____file_2Dedits.applyFileEdits
local replacementLines = ____file_2Dedits.replacementLines
local UNITS = {["utf-8"] = "byte", ["utf-16"] = "utf16", ["utf-32"] = "codepoint"}
function ____exports.toLspPosition(lines, row, col, encoding)
    return {
        line = row,
        character = columnCount(lines[row + 1] or "", col, UNITS[encoding])
    }
end
function ____exports.fromLspPosition(lines, ____bindingPattern0, encoding)
    local character
    local line
    line = ____bindingPattern0.line
    character = ____bindingPattern0.character
    return line >= #lines and ({#lines, 0}) or ({
        line,
        byteOffset(lines[line + 1] or "", character, UNITS[encoding])
    })
end
function ____exports.applyLspEdits(lines, textEdits, encoding, endsInNewline)
    if endsInNewline == nil then
        endsInNewline = true
    end
    if #textEdits == 0 then
        return lines
    end
    local edits = __TS__ArrayMap(
        textEdits,
        function(____, ____bindingPattern0)
            local newText
            local range
            range = ____bindingPattern0.range
            newText = ____bindingPattern0.newText
            local row, col = unpack(
                ____exports.fromLspPosition(lines, range.start, encoding),
                1,
                2
            )
            local endRow, endCol = unpack(
                ____exports.fromLspPosition(lines, range["end"], encoding),
                1,
                2
            )
            return {
                row = row,
                col = col,
                endRow = endRow,
                endCol = endCol,
                lines = replacementLines(newText)
            }
        end
    )
    local result = applyFileEdits(lines, edits)
    if result == nil then
        error("the server sent edits that overlap", 0)
    end
    local suppliedNewline = not endsInNewline and lines[#lines] ~= "" and __TS__ArrayEvery(
        edits,
        function(____, ____bindingPattern0)
            local endRow
            endRow = ____bindingPattern0.endRow
            return endRow < #lines
        end
    )
    if suppliedNewline and #result > 1 and result[#result] == "" then
        table.remove(result)
    end
    return result
end
return ____exports
