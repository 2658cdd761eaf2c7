-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
local ____counted_2Dlines = require("preen.text.counted-lines")
local fromPieces = ____counted_2Dlines.fromPieces
local literalPiece = ____counted_2Dlines.literalPiece
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local function closingQuote(line, from)
    local at = from
    do
        while true do
            local found = string.find(line, "[\"\\]", at)
            if found == nil then
                return #line + 1
            end
            if string.sub(line, found, found) == "\"" then
                return found
            end
            at = found + 2
        end
    end
end
local function sourceLiterals(lines)
    local cells = {}
    local keys = {}
    local depth = 0
    for number, line in ipairs(lines) do
        local at = string.find(line, "[\"{}%[%]]")
        while at ~= nil do
            local character = string.sub(line, at, at)
            if character == "\"" then
                local ____end = closingQuote(line, at + 1)
                local text = string.sub(line, at + 1, ____end - 1)
                if (string.find(line, "^%s*:", ____end + 1)) ~= nil then
                    keys[depth] = text
                elseif depth >= 3 and keys[1] == "cells" and keys[3] == "source" then
                    local ____opt_0 = cells[#cells]
                    if ____opt_0 ~= nil then
                        local ____cells_index_1 = cells[#cells]
                        ____cells_index_1[#____cells_index_1 + 1] = literalPiece(text, number - 1, at)
                    end
                end
                at = ____end
            elseif character == "}" or character == "]" then
                depth = depth - 1
            else
                depth = depth + 1
                if depth == 3 and keys[1] == "cells" then
                    cells[#cells + 1] = {}
                end
            end
            at = string.find(line, "[\"{}%[%]]", at + 1)
        end
    end
    return cells
end
local function nextToken(text, at)
    local patterns = {
        "^[^\\]+",
        "^\\u[dD][89abAB]%x%x\\u%x%x%x%x",
        "^\\u%x%x%x%x",
        "^\\r\\n",
        "^\\.?"
    }
    return __TS__ArrayFlatMap(
        patterns,
        function(____, pattern) return (string.match(text, pattern, at + 1)) or ({}) end
    )[1] or "\\"
end
local function cellLines(literals)
    local lines = {}
    local line = {}
    for ____, ____value in ipairs(literals) do
        local text = ____value.text
        local row = ____value.row
        local col = ____value.col
        local at = 0
        while at < #text do
            local written = nextToken(text, at)
            local read = vim.startswith(written, "\\") and tostring(decodeJson(("\"" .. written) .. "\"")) or written
            local endsLine = matches(read, "^[\r\n]")
            line[#line + 1] = endsLine and literalPiece("", row, col + at) or __TS__ObjectAssign(
                {},
                literalPiece(written, row, col + at),
                {text = read}
            )
            if endsLine then
                lines[#lines + 1] = line
                line = {}
            end
            at = at + #written
        end
    end
    if #line > 0 then
        lines[#lines + 1] = line
    end
    return fromPieces(lines)
end
function ____exports.notebookCells(lines)
    return __TS__ArrayMap(
        sourceLiterals(lines),
        function(____, literals) return cellLines(literals) end
    )
end
return ____exports
