-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____syntax_2Dtree = require("preen.document.syntax-tree")
local hasParser = ____syntax_2Dtree.hasParser
local languageOf = ____syntax_2Dtree.languageOf
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local toText = ____lines.toText
local function bySyntaxTree(filetype, lines)
    local ____opt_0 = vim.treesitter.get_string_parser(
        toText(lines),
        languageOf(filetype)
    ):parse()[1]
    local root = ____opt_0 and ____opt_0:root()
    return function(row, col)
        do
            local node = root and root:named_descendant_for_range(row, col, row, col + 1)
            while node ~= nil do
                if contains(
                    node:type(),
                    "comment"
                ) then
                    return true
                end
                node = node:parent()
            end
        end
        return false
    end
end
local function byLeaders(filetype, lines)
    local opener = vim.trim((string.match(
        vim.filetype.get_option(filetype, "commentstring"),
        "^(.-)%%s"
    )) or "")
    local isLikeC = opener == "//" or opener == "/*"
    local openers = isLikeC and ({"//", "/*"}) or ({opener})
    return function(row, col)
        if opener == "" then
            return true
        end
        local before = vim.trim(string.sub(lines[row + 1] or "", 1, col))
        return __TS__ArraySome(
            openers,
            function(____, start) return contains(before, start) end
        ) or isLikeC and vim.startswith(before, "*")
    end
end
local function wordColumns(text, word)
    local columns = {}
    for column in string.gmatch(
        text,
        ("()%f[%w_]" .. vim.pesc(word)) .. "%f[^%w_]"
    ) do
        columns[#columns + 1] = tonumber(column) or 1
    end
    return columns
end
____exports.default = {
    meta = {description = "Marks TODO, FIXME and the other `options.keywords` in comments, without an external program.", url = "https://neovim.io/doc/user/options.html#'commentstring'", filetypes = {"*"}},
    lint = function(____bindingPattern0, ____bindingPattern1, lines)
        local options
        options = ____bindingPattern0.options
        local filetype
        filetype = ____bindingPattern1.filetype
        local keywords = options and options.keywords
        if not vim.islist(keywords) or not __TS__ArrayEvery(
            keywords,
            function(____, word) return type(word) == "string" end
        ) then
            error("options.keywords must be a list of words", 0)
        end
        local findings = {}
        local isComment
        for line, text in ipairs(lines) do
            for ____, code in ipairs(__TS__ArrayFilter(
                keywords,
                function(____, word) return contains(text, word) end
            )) do
                do
                    if isComment == nil then
                        isComment = hasParser(filetype) and bySyntaxTree(filetype, lines) or byLeaders(filetype, lines)
                    end
                    local column = __TS__ArrayFind(
                        wordColumns(text, code),
                        function(____, at) return (isComment and isComment(line - 1, at - 1)) == true end
                    )
                    if column == nil then
                        goto __continue17
                    end
                    findings[#findings + 1] = {
                        line = line,
                        column = column,
                        end_column = column + #code,
                        code = code,
                        message = vim.trim(string.sub(text, column))
                    }
                end
                ::__continue17::
            end
        end
        return findings
    end,
    options = {keywords = {"TODO", "FIXME", "HACK", "XXX"}},
    executes_code = false,
    positions = {unit = "byte"},
    severity = 4
}
return ____exports
