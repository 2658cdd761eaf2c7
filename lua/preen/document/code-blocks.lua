-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local matches = ____lines.matches
local toText = ____lines.toText
local ____injections = require("preen.document.injections")
local findInjections = ____injections.findInjections
local function isMargin(text)
    return matches(text, "^[ \t>]*$")
end
local function wholeRows(____bindingPattern0, lines)
    local lastCol
    local lastRow
    local firstCol
    local firstRow
    firstRow = ____bindingPattern0[1]
    firstCol = ____bindingPattern0[2]
    lastRow = ____bindingPattern0[3]
    lastCol = ____bindingPattern0[4]
    local startLine, endLine = lines[firstRow + 1] or "", lines[lastRow + 1] or ""
    local row, endRow = firstRow, lastRow + 1
    if isBlank(string.sub(startLine, firstCol + 1)) and not isMargin(startLine) then
        row = row + 1
    elseif not isMargin(string.sub(startLine, 1, firstCol)) then
        return nil
    end
    if isMargin(string.sub(endLine, 1, lastCol)) then
        endRow = endRow - 1
    elseif not isBlank(string.sub(endLine, lastCol + 1)) then
        return nil
    end
    return row < endRow and ({
        row,
        math.min(endRow, #lines)
    }) or nil
end
local function sharedPrefix(lines, quoteWidth)
    local prefix
    for ____, line in ipairs(lines) do
        do
            local quoting, rest = string.sub(line, 1, quoteWidth), string.sub(line, quoteWidth + 1)
            if isMargin(quoting) and isBlank(rest) then
                goto __continue9
            end
            local margin = isMargin(quoting) and quoting .. ((string.match(rest, "^[ \t]*")) or "") or ((string.match(line, "^[ \t>]*")) or "")
            if prefix == nil then
                prefix = margin
            end
            while not vim.startswith(margin, prefix) do
                prefix = string.sub(prefix, 1, -2)
            end
        end
        ::__continue9::
    end
    return prefix or ""
end
local function quoteDepth(margin)
    return select(
        2,
        string.gsub(margin, ">", "")
    )
end
local function toBlock(____bindingPattern0, lines)
    local other
    local range
    local language
    language = ____bindingPattern0.language
    range = ____bindingPattern0.ranges[1]
    other = ____bindingPattern0.ranges[2]
    if range == nil or other ~= nil then
        return nil
    end
    local row, endRow = unpack(
        wholeRows(range, lines) or ({}),
        1,
        2
    )
    if row == nil or endRow == nil then
        return nil
    end
    local own = __TS__ArraySlice(lines, row, endRow)
    local opening = (string.match(lines[row] or "", "^[ \t>]*>")) or ""
    local quoteWidth = range[1] == row and math.max(range[2], #opening) or 0
    local prefix = sharedPrefix(own, quoteWidth)
    if quoteWidth > 0 and quoteDepth(prefix) < quoteDepth(opening) then
        return nil
    end
    local code = __TS__ArrayMap(
        own,
        function(____, line) return vim.startswith(line, prefix) and string.sub(line, #prefix + 1) or "" end
    )
    local ____code_every_result_0
    if __TS__ArrayEvery(
        code,
        function(____, line) return isBlank(line) end
    ) then
        ____code_every_result_0 = nil
    else
        ____code_every_result_0 = {
            lang = language,
            row = row,
            endRow = endRow,
            prefix = prefix,
            code = code
        }
    end
    return ____code_every_result_0
end
function ____exports.findCodeBlocks(lines, filetype)
    local blocks = __TS__ArrayFlatMap(
        findInjections(
            toText(lines),
            filetype
        ),
        function(____, injection)
            local block = toBlock(injection, lines)
            return block == nil and ({}) or ({block})
        end
    )
    table.sort(
        blocks,
        function(a, b) return a.row < b.row or a.row == b.row and a.endRow > b.endRow end
    )
    local reached = 0
    return __TS__ArrayFilter(
        blocks,
        function(____, ____bindingPattern0)
            local endRow
            local row
            row = ____bindingPattern0.row
            endRow = ____bindingPattern0.endRow
            if row < reached then
                return false
            end
            reached = endRow
            return true
        end
    )
end
function ____exports.hostLines(____bindingPattern0, code)
    local prefix
    prefix = ____bindingPattern0.prefix
    local bare = string.gsub(prefix, "%s+$", "")
    return __TS__ArrayMap(
        code,
        function(____, line) return line == "" and bare or prefix .. line end
    )
end
function ____exports.replaceBlocks(lines, filetype, blocks, newCode)
    local result = {}
    local placed = {}
    local copied = 0
    for ____, block in ipairs(blocks) do
        do
            local code = newCode[block]
            if code == nil then
                goto __continue28
            end
            local row = #vim.list_extend(
                result,
                __TS__ArraySlice(lines, copied, block.row)
            )
            vim.list_extend(
                result,
                ____exports.hostLines(block, code)
            )
            if not isBlank(toText(code)) then
                placed[#placed + 1] = {block = block, row = row, endRow = #result}
            end
            copied = block.endRow
        end
        ::__continue28::
    end
    vim.list_extend(
        result,
        __TS__ArraySlice(lines, copied)
    )
    if #placed == 0 then
        return {result = result}
    end
    local ends = {}
    for ____, ____value in ipairs(____exports.findCodeBlocks(result, filetype)) do
        local row = ____value.row
        local endRow = ____value.endRow
        ends[row] = endRow
    end
    local ____result_3 = result
    local ____opt_1 = __TS__ArrayFind(
        placed,
        function(____, ____bindingPattern0)
            local endRow
            local row
            row = ____bindingPattern0.row
            endRow = ____bindingPattern0.endRow
            return ends[row] ~= endRow
        end
    )
    return {result = ____result_3, broken = ____opt_1 and ____opt_1.block}
end
return ____exports
