-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____syntax_2Dtree = require("preen.document.syntax-tree")
local syntaxTree = ____syntax_2Dtree.syntaxTree
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local isBlank = ____lines.isBlank
local matches = ____lines.matches
local toText = ____lines.toText
local FRONT_MATTER = {{"---", {"---", "..."}}, {"+++", {"+++", "..."}}, {"{", {"}"}}}
local WHOLE_TEXT = {"document", "section"}
local PLAIN_INLINE = {"inline", "emphasis", "strong_emphasis", "strikethrough"}
local function top(lines)
    local function trimmed(line)
        return (string.gsub(line, "%s+$", ""))
    end
    local ____opt_0 = __TS__ArrayFind(
        FRONT_MATTER,
        function(____, ____bindingPattern0)
            local opener
            opener = ____bindingPattern0[1]
            return opener == trimmed(lines[1] or "")
        end
    )
    local closers = ____opt_0 and ____opt_0[2]
    if closers ~= nil then
        return __TS__ArrayFindIndex(
            lines,
            function(____, line, row) return row > 0 and __TS__ArrayIncludes(
                closers,
                trimmed(line)
            ) end
        ) + 1
    end
    local row = 0
    while matches(lines[row + 1] or "", row == 0 and "^%% " or "^[%% ]") do
        row = row + 1
    end
    return row
end
local function blockAt(lines, row)
    local start = top(lines)
    local formulaMarks = __TS__ArrayFilter(
        __TS__ArraySlice(lines, start, row),
        function(____, line) return matches(line, "^%s*%$%$") and not matches(line, "%$%$.*%$%$") end
    )
    local first = string.find(lines[row + 1] or "", "%S")
    if row < start or first == nil or #formulaMarks % 2 == 1 then
        return nil
    end
    local body = __TS__ArrayMap(
        lines,
        function(____, line, index) return index < start and "" or line end
    )
    local ____opt_2 = syntaxTree(
        toText(body),
        "markdown"
    )
    local node = ____opt_2 and ____opt_2:named_descendant_for_range(row, first - 1, row, first)
    while true do
        local ____temp_6 = node ~= nil
        if ____temp_6 then
            local ____opt_4 = node:parent()
            ____temp_6 = not __TS__ArrayIncludes(
                WHOLE_TEXT,
                ____opt_4 and ____opt_4:type() or ""
            )
        end
        if not ____temp_6 then
            break
        end
        node = node:parent()
    end
    local ____temp_7
    if node == nil or __TS__ArrayIncludes(
        WHOLE_TEXT,
        node:type()
    ) then
        ____temp_7 = nil
    else
        ____temp_7 = node
    end
    return ____temp_7
end
local function above(lines, row)
    local block = blockAt(lines, row)
    if block == nil then
        return nil
    end
    local first = block:range()
    return first == row and block:type() ~= "indented_code_block" and not matches(lines[row + 1] or "", "^%s*[:~]%s") and row or nil
end
local function after(lines, row)
    local block = blockAt(lines, row)
    local line = lines[row + 1] or ""
    if (block and block:type()) ~= "paragraph" or matches(line, "[\\%s]$") or matches(line, "^%s*:::") or contains(line, "|") then
        return nil
    end
    local first, ____, last = block:range()
    local paragraph = __TS__ArrayFilter(
        __TS__ArraySlice(
            lines,
            first,
            math.max(last, row + 1)
        ),
        function(____, each) return not isBlank(each) end
    )
    if __TS__ArraySome(
        paragraph,
        function(____, each) return contains(each, "$$") end
    ) then
        return nil
    end
    local at = row - first
    local ____opt_10 = syntaxTree(
        toText(paragraph),
        "markdown_inline"
    )
    local node = ____opt_10 and ____opt_10:named_descendant_for_range(at, #line, at + 1, 0)
    if node == nil then
        return nil
    end
    while node ~= nil and __TS__ArrayIncludes(
        PLAIN_INLINE,
        node:type()
    ) do
        node = node:parent()
    end
    return node == nil and ({row, 0}) or nil
end
____exports.MARKDOWN_PLACES = {
    top = top,
    above = above,
    after = after,
    gap = " ",
    indents = false
}
____exports.MDX_PLACES = __TS__ObjectAssign(
    {},
    ____exports.MARKDOWN_PLACES,
    {
        top = function() return nil end,
        above = function() return nil end,
        after = function() return nil end
    }
)
return ____exports
