-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local isBlank = ____lines.isBlank
local matches = ____lines.matches
local ALONE = {
    "^ ? ? ?#+%s",
    "^%s*|",
    "^%s*[-=*_~^+][-=*_~^+ ]+$",
    "^%s*</?%a",
    "^%s*%[.-%]:",
    "^%s*:::",
    "^%.%. "
}
local FENCES = {"^[%s>]*(```+)", "^[%s>]*(~~~+)", "^%s*(%$%$)%s*$"}
local FRONT_MATTER = {"---", "+++"}
local LIST_ITEM = {"^%s*[-*+]%s", "^%s*%d+[.)]%s"}
local function matchesAny(line, patterns)
    return __TS__ArraySome(
        patterns,
        function(____, pattern) return matches(line, pattern) end
    )
end
function ____exports.markupProse(lines)
    local fence = __TS__ArrayFind(
        FRONT_MATTER,
        function(____, mark) return mark == lines[1] end
    )
    local inTable, inIndented, listIndent = false, false, 0
    return __TS__ArrayMap(
        lines,
        function(____, line, row)
            if fence ~= nil then
                if row > 0 and matches(
                    line,
                    ("^[%s>]*" .. vim.pesc(fence)) .. "[`~]*%s*$"
                ) then
                    fence = nil
                end
                return false
            end
            fence = __TS__ArrayFind(
                __TS__ArrayMap(
                    FENCES,
                    function(____, pattern) return (string.match(line, pattern)) or "" end
                ),
                function(____, mark) return mark ~= "" end
            )
            local next = lines[row + 1 + 1] or ""
            inTable = not isBlank(line) and (inTable or contains(next, "|") and matches(next, "^[%s|:]*%-[%s|:-]*$"))
            if isBlank(line) then
                return false
            end
            local indent = #(string.gsub((string.match(line, "^%s*")) or "", "\t", "    "))
            local startsBlock = isBlank(lines[row] or "")
            inIndented = indent >= listIndent + 4 and (inIndented or startsBlock)
            if not inIndented and matchesAny(line, LIST_ITEM) then
                listIndent = indent + 2
            elseif indent == 0 and startsBlock then
                listIndent = 0
            end
            local isTitle = matches(next, "^%s*[-=~^][-=~^]+%s*$")
            return fence == nil and not inTable and not inIndented and not isTitle and not matchesAny(line, ALONE) and "prose"
        end
    )
end
local ____array_0 = __TS__SparseArrayNew(
    {"^%s*```", "^%s*```"},
    {"^%s*#%+begin_", "^%s*#%+end_"},
    unpack(__TS__ArrayMap(
        {"verbatim", "lstlisting", "minted"},
        function(____, name) return {"\\begin{" .. name, "\\end{" .. name} end
    ))
)
__TS__SparseArrayPush(____array_0, {"^%[source", "^$"}, {"^%s*@code", "^%s*@end"}, {"^diff %-%-git ", "^%-%- $"})
local CODE_BLOCKS = {__TS__SparseArraySpread(____array_0)}
function ____exports.plainProse(lines)
    local ____end
    return __TS__ArrayMap(
        lines,
        function(____, each)
            local line = string.lower(each)
            if ____end == nil then
                local ____opt_1 = __TS__ArrayFind(
                    CODE_BLOCKS,
                    function(____, ____bindingPattern0)
                        local start
                        start = ____bindingPattern0[1]
                        return matches(line, start)
                    end
                )
                ____end = ____opt_1 and ____opt_1[2]
                return ____end == nil and "prose"
            end
            if matches(line, ____end) then
                ____end = nil
            end
            return false
        end
    )
end
local function lineComment(line, marks)
    local opening = string.match(line, "^%s*(%S+)")
    if opening == nil then
        opening = ""
    end
    local function isMark(mark)
        return vim.startswith(opening, mark) and matches(
            string.sub(opening, #mark + 1),
            ("^[" .. vim.pesc(mark)) .. "]*$"
        )
    end
    return __TS__ArraySome(
        marks,
        function(____, mark) return isMark(mark) end
    ) and opening or nil
end
function ____exports.commentProse(lines, ____bindingPattern0)
    local block
    local marks
    marks = ____bindingPattern0.line
    block = ____bindingPattern0.block
    local inBlock = false
    return __TS__ArrayMap(
        lines,
        function(____, line)
            local text = vim.trim(line)
            if block == nil or not (inBlock or vim.startswith(text, block.start)) then
                return lineComment(line, marks) or false
            end
            local ____, ____end = string.find(text, block["end"], inBlock and 1 or #block.start + 1, true)
            inBlock = ____end == nil
            return text ~= block.start and text ~= block["end"] and (____end == nil or ____end == #text) and "block"
        end
    )
end
function ____exports.withDocstrings(lines, kinds)
    local quotes, isDocstring, inExample, lastCode = "", false, false, ":"
    return __TS__ArrayMap(
        lines,
        function(____, line, row)
            local text = vim.trim(line)
            local wasInside = quotes ~= ""
            if not wasInside then
                if text == "" or kinds[row + 1] ~= false or vim.startswith(text, "#") then
                    local ____kinds_index_3 = kinds[row + 1]
                    if ____kinds_index_3 == nil then
                        ____kinds_index_3 = false
                    end
                    return ____kinds_index_3
                end
                isDocstring = vim.endswith(lastCode, ":") and matches(text, "^[rR]?[\"'][\"'][\"']")
                lastCode = text
            end
            for mark in string.gmatch(text, "[\"'][\"'][\"']") do
                if mark == quotes then
                    quotes = ""
                elseif quotes == "" and (mark == "\"\"\"" or mark == "'''") then
                    quotes = mark
                end
            end
            inExample = quotes ~= "" and text ~= "" and (inExample or vim.startswith(text, ">>>"))
            local isWords = matches(text, "%w") and (quotes ~= "" or matches(text, "[\"'][\"'][\"']$"))
            return isDocstring and isWords and not inExample and "docstring"
        end
    )
end
return ____exports
