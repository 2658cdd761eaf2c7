-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local ____prose = require("preen.text.prose")
local commentProse = ____prose.commentProse
local markupProse = ____prose.markupProse
local plainProse = ____prose.plainProse
local withDocstrings = ____prose.withDocstrings
local ____filetypes = require("preen.util.filetypes")
local mainFiletype = ____filetypes.mainFiletype
local MARKUP = {
    "markdown",
    "mdx",
    "pandoc",
    "quarto",
    "rmd",
    "rst",
    "vimwiki"
}
local ____array_0 = __TS__SparseArrayNew(unpack({
    "",
    "text",
    "mail",
    "help",
    "asciidoc",
    "org",
    "norg",
    "tex",
    "plaintex",
    "context",
    "typst",
    "textile"
}))
__TS__SparseArrayPush(
    ____array_0,
    unpack({
        "gitcommit",
        "gitsendemail",
        "hgcommit",
        "jj",
        "jjdescription",
        "svn",
        "changelog",
        "debchangelog"
    })
)
local PROSE = {__TS__SparseArraySpread(____array_0)}
local ____array_1 = __TS__SparseArrayNew(unpack({
    "textwidth",
    "wrapmargin",
    "formatoptions",
    "formatlistpat",
    "comments"
}))
__TS__SparseArrayPush(
    ____array_1,
    unpack({"autoindent", "expandtab", "tabstop"})
)
local WRAPPING_OPTIONS = {__TS__SparseArraySpread(____array_1)}
local DEFAULT_COMMENTS = "s1:/*,mb:*,ex:*/,://,b:#,:%,:XCOMM"
local function option(buf, name)
    return tostring(vim.api.nvim_get_option_value(name, {buf = buf}))
end
local function commentMarks(buf)
    local start, ____end = unpack(
        __TS__ArrayMap(
            vim.split(
                option(buf, "commentstring"),
                "%s",
                {plain = true}
            ),
            function(____, s) return vim.trim(s) end
        ),
        1,
        2
    )
    if start == nil then
        start = ""
    end
    if ____end == nil then
        ____end = ""
    end
    local marks = {line = start ~= "" and ____end == "" and ({start}) or ({})}
    if start ~= "" and ____end ~= "" then
        marks.block = {start = start, ["end"] = ____end}
    end
    local comments = option(buf, "comments")
    if vim.startswith(comments, DEFAULT_COMMENTS) or start == "" then
        return marks
    end
    for flags, mark in string.gmatch(comments, "([^,:]*):([^,]+)") do
        if mark == "/*" then
            if marks.block == nil then
                marks.block = {start = mark, ["end"] = "*/"}
            end
        elseif (string.find(flags, "[smef]")) == nil then
            local ____marks_line_2 = marks.line
            ____marks_line_2[#____marks_line_2 + 1] = vim.trim(mark)
        end
    end
    return marks
end
local function proseIn(buf, lines)
    local filetype = mainFiletype(option(buf, "filetype"))
    if __TS__ArrayIncludes(MARKUP, filetype) then
        return markupProse(lines)
    end
    if __TS__ArrayIncludes(PROSE, filetype) then
        return plainProse(lines)
    end
    local comments = commentProse(
        lines,
        commentMarks(buf)
    )
    return filetype == "python" and withDocstrings(lines, comments) or comments
end
local function isInString(buf, row, line)
    local ____vim_inspect_pos_result_3 = vim.inspect_pos(buf, row, ((string.find(line, "%S")) or 1) - 1)
    local treesitter = ____vim_inspect_pos_result_3.treesitter
    local syntax = ____vim_inspect_pos_result_3.syntax
    local ____string_lower_5 = string.lower
    local ____array_4 = __TS__SparseArrayNew(unpack(treesitter))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(syntax)
    )
    local groups = ____string_lower_5(table.concat(
        __TS__ArrayMap(
            {__TS__SparseArraySpread(____array_4)},
            function(____, ____bindingPattern0)
                local group
                group = ____bindingPattern0.hl_group
                return group
            end
        ),
        " "
    ))
    return (string.find(groups, "comment")) == nil and ((string.find(groups, "string")) or (string.find(groups, "heredoc"))) ~= nil
end
function ____exports.paragraphsIn(buf, lines, ____bindingPattern0)
    local last
    local first
    first = ____bindingPattern0[1]
    last = ____bindingPattern0[2]
    local kinds = proseIn(buf, lines)
    local paragraphs = {}
    for row = first, last do
        do
            local kind, previous = kinds[row + 1], paragraphs[#paragraphs]
            if kind == nil then
                kind = false
            end
            if kind == false or isBlank(lines[row + 1] or "") then
                goto __continue16
            end
            if (previous and previous.kind) == kind and previous.rows[2] == row - 1 then
                previous.rows[2] = row
            elseif kind == "prose" or kind == "docstring" or not isInString(buf, row, lines[row + 1] or "") then
                paragraphs[#paragraphs + 1] = {rows = {row, row}, kind = kind}
            end
        end
        ::__continue16::
    end
    return paragraphs
end
local function wrapped(scratch, lines, kind)
    local function set(name, value)
        vim.api.nvim_set_option_value(name, value, {buf = scratch})
    end
    local comments = option(scratch, "comments")
    if not __TS__ArrayIncludes({"prose", "block", "docstring"}, kind) then
        set(
            "comments",
            (("b:" .. vim.fn.escape(kind, ",\\")) .. ",") .. comments
        )
    end
    vim.api.nvim_buf_set_lines(
        scratch,
        0,
        -1,
        true,
        lines
    )
    vim.api.nvim_buf_call(
        scratch,
        function() return vim.api.nvim_eval("{-> execute(\"noautocmd keepjumps normal! gggwG\")}()") end
    )
    set("comments", comments)
    return vim.api.nvim_buf_get_lines(scratch, 0, -1, true)
end
function ____exports.withWrapped(buf, lines, paragraphs)
    local scratch = vim.api.nvim_create_buf(false, true)
    for ____, name in ipairs(WRAPPING_OPTIONS) do
        local value = vim.api.nvim_get_option_value(name, {buf = buf})
        vim.api.nvim_set_option_value(name, name == "formatoptions" and (string.gsub(
            tostring(value),
            "q",
            ""
        )) .. "q" or value, {buf = scratch})
    end
    local result = {}
    local row = 0
    for ____, ____value in ipairs(paragraphs) do
        local rows = ____value.rows
        local kind = ____value.kind
        vim.list_extend(
            result,
            __TS__ArraySlice(lines, row, rows[1])
        )
        vim.list_extend(
            result,
            wrapped(
                scratch,
                __TS__ArraySlice(lines, rows[1], rows[2] + 1),
                kind
            )
        )
        row = rows[2] + 1
    end
    vim.cmd("noautocmd bwipeout! " .. tostring(scratch))
    return vim.list_extend(
        result,
        __TS__ArraySlice(lines, row)
    )
end
return ____exports
