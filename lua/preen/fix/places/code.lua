-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local isBlank = ____lines.isBlank
local matches = ____lines.matches
local HEADERS = {
    "^#!",
    "^#compdef",
    "^#.*coding[:=]",
    "^#.*frozen_string_literal",
    "^@charset",
    "^<%?",
    "^//%s*@flow"
}
local function afterPragmas(lines, row)
    if not vim.startswith(lines[row + 1] or "", "/*") then
        return row
    end
    local last = __TS__ArrayFindIndex(
        lines,
        function(____, line, index) return index >= row and contains(line, "*/") end
    )
    local hasPragma = __TS__ArraySome(
        __TS__ArraySlice(lines, row, last + 1),
        function(____, line) return contains(line, "@") end
    )
    return hasPragma and matches(lines[last + 1] or "", "%*/%s*$") and last + 1 or row
end
local function top(lines)
    local row = lines[1] == "---" and __TS__ArrayIndexOf(lines, "---", 1) + 1 or 0
    if matches(lines[2] or "", "^#.*coding[:=]") and matches(lines[1] or "", "^%s*#") then
        row = 2
    end
    while __TS__ArraySome(
        HEADERS,
        function(____, pattern) return matches(lines[row + 1] or "", pattern) end
    ) do
        row = row + 1
    end
    return afterPragmas(lines, row)
end
local function above(lines, row)
    local first = row
    while vim.endswith(lines[first] or "", "\\") do
        first = first - 1
    end
    local ____temp_0
    if first < top(lines) then
        ____temp_0 = nil
    else
        ____temp_0 = first
    end
    return ____temp_0
end
local function after(lines, row)
    local line = lines[row + 1] or ""
    local isHeader = row < top(lines) and __TS__ArraySome(
        HEADERS,
        function(____, pattern) return matches(line, pattern) end
    )
    local ____temp_1
    if isHeader or isBlank(line) or matches(line, "[\\%s]$") then
        ____temp_1 = nil
    else
        ____temp_1 = {row, 0}
    end
    return ____temp_1
end
____exports.CODE_PLACES = {
    top = top,
    above = above,
    after = after,
    gap = "  ",
    indents = true
}
function ____exports.partsJsxText(lines, row)
    local previous = row - 1
    while previous > 0 and isBlank(lines[previous + 1] or "") do
        previous = previous - 1
    end
    return not matches(lines[previous + 1] or "", "[>}]%s*$") and not matches(lines[row + 1] or "", "^%s*[<{]")
end
return ____exports
