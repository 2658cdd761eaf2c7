-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local ____exports = {}
function ____exports.literalPiece(text, row, col)
    return {text = text, row = row, col = col, endCol = col + #text}
end
function ____exports.fromPieces(pieces)
    return {
        pieces = pieces,
        lines = __TS__ArrayMap(
            pieces,
            function(____, line) return table.concat(
                __TS__ArrayMap(
                    line,
                    function(____, ____bindingPattern0)
                        local text
                        text = ____bindingPattern0.text
                        return text
                    end
                ),
                ""
            ) end
        )
    }
end
function ____exports.findBreak(line, marks, col)
    if col == nil then
        col = 0
    end
    local first
    for ____, mark in ipairs(marks) do
        do
            local start, ____end = string.find(line, mark, col + 1, true)
            if start == nil or mark == "\r" and start == #line then
                goto __continue7
            end
            if first == nil or start <= first[1] then
                first = {start - 1, ____end}
            end
        end
        ::__continue7::
    end
    return first
end
function ____exports.splitAtBreaks(lines, marks, prefix)
    if prefix == nil then
        prefix = ""
    end
    local pieces = {}
    for number, line in ipairs(lines) do
        local col = 0
        do
            while true do
                local found = ____exports.findBreak(line, marks, col)
                pieces[#pieces + 1] = {____exports.literalPiece(
                    string.sub(line, col + 1, found and found[1] or -1),
                    number - 1,
                    col
                )}
                if found == nil then
                    break
                end
                col = found[2]
            end
        end
    end
    local ____opt_2 = pieces[1]
    if ____opt_2 ~= nil then
        __TS__ArrayUnshift(pieces[1], {text = prefix, row = 0, col = 0, endCol = 0})
    end
    return ____exports.fromPieces(pieces)
end
local function writtenAt(line, col, isEnd)
    local rest = col
    local last = {0, 0}
    for ____, ____value in ipairs(line) do
        local text = ____value.text
        local row = ____value.row
        local start = ____value.col
        local endCol = ____value.endCol
        if rest < #text or isEnd and rest == #text and rest > 0 then
            return {
                row,
                rest == #text and endCol or math.min(start + rest, endCol)
            }
        end
        rest = rest - #text
        last = {row, endCol}
    end
    return last
end
function ____exports.writtenSpan(____bindingPattern0, span, textEnd)
    local pieces
    pieces = ____bindingPattern0.pieces
    local first, last = pieces[span.row + 1], pieces[span.endRow + 1]
    local row, col = unpack(
        first == nil and textEnd or writtenAt(first, span.col, false),
        1,
        2
    )
    if span.row == span.endRow and span.col == span.endCol then
        return {row = row, col = col, endRow = row, endCol = col}
    end
    local endRow, endCol = unpack(
        last == nil and textEnd or writtenAt(last, span.endCol, true),
        1,
        2
    )
    return {row = row, col = col, endRow = endRow, endCol = endCol}
end
return ____exports
