-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____columns = require("preen.text.columns")
local byteOffset = ____columns.byteOffset
local columnCount = ____columns.columnCount
local ____counted_2Dlines = require("preen.text.counted-lines")
local findBreak = ____counted_2Dlines.findBreak
local splitAtBreaks = ____counted_2Dlines.splitAtBreaks
local writtenSpan = ____counted_2Dlines.writtenSpan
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
local LONE_CR = {"\r"}
function ____exports.hasLoneCr(lines)
    return __TS__ArraySome(
        lines,
        function(____, line) return findBreak(line, LONE_CR) ~= nil end
    )
end
function ____exports.wholeRange(given, encoding)
    local lines = ____exports.hasLoneCr(given) and splitAtBreaks(given, LONE_CR).lines or given
    local last = #lines - 1
    return {
        start = {line = 0, character = 0},
        ["end"] = ____exports.toLspPosition(lines, last, #(lines[last + 1] or ""), encoding)
    }
end
local function toEdit(lines, ____bindingPattern0, encoding)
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
local function editsAcrossLoneCr(lines, textEdits, encoding)
    local counted = splitAtBreaks(lines, LONE_CR)
    local byLf = __TS__ArrayMap(
        textEdits,
        function(____, edit) return toEdit(lines, edit, encoding) end
    )
    local byProtocol = __TS__ArrayMap(
        textEdits,
        function(____, given)
            local edit = toEdit(counted.lines, given, encoding)
            return __TS__ObjectAssign(
                {},
                writtenSpan(counted, edit, {#lines, 0}),
                {lines = edit.lines}
            )
        end
    )
    local function visible(text)
        return (string.gsub(
            table.concat(text or ({})),
            "%s+",
            ""
        ))
    end
    local function fit(edits, within)
        local function exists(____bindingPattern0)
            local character
            local line
            line = ____bindingPattern0.line
            character = ____bindingPattern0.character
            return character <= ____exports.toLspPosition(within, line, math.huge, encoding).character
        end
        local keepsText = visible(applyFileEdits(lines, edits)) == visible(lines)
        return (__TS__ArrayEvery(
            textEdits,
            function(____, ____bindingPattern0)
                local range
                range = ____bindingPattern0.range
                return exists(range.start) and exists(range["end"])
            end
        ) and 2 or 0) + (keepsText and 1 or 0)
    end
    return fit(byLf, lines) > fit(byProtocol, counted.lines) and byLf or byProtocol
end
function ____exports.applyLspEdits(lines, textEdits, encoding, endsInNewline)
    if endsInNewline == nil then
        endsInNewline = true
    end
    if #textEdits == 0 then
        return lines
    end
    local edits = ____exports.hasLoneCr(lines) and editsAcrossLoneCr(lines, textEdits, encoding) or __TS__ArrayMap(
        textEdits,
        function(____, edit) return toEdit(lines, edit, encoding) end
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
