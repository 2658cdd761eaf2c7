-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local ____filetypes = require("preen.util.filetypes")
local mainFiletype = ____filetypes.mainFiletype
local ____paths = require("preen.util.paths")
local extensionOf = ____paths.extensionOf
local ____code = require("preen.fix.places.code")
local CODE_PLACES = ____code.CODE_PLACES
local partsJsxText = ____code.partsJsxText
local ____markdown = require("preen.fix.places.markdown")
local MARKDOWN_PLACES = ____markdown.MARKDOWN_PLACES
local MDX_PLACES = ____markdown.MDX_PLACES
local ____python = require("preen.fix.places.python")
local PYTHON_PLACES = ____python.PYTHON_PLACES
function ____exports.placesFor(____bindingPattern0, ctx)
    local meta
    meta = ____bindingPattern0.meta
    local own = unpack(meta and meta.filetypes or ({}), 1, 1)
    if own == nil then
        own = "*"
    end
    local language = own == "*" and mainFiletype(ctx.filetype) or own
    if language == "markdown" then
        return extensionOf(ctx.filename) == "mdx" and MDX_PLACES or MARKDOWN_PLACES
    end
    return language == "python" and PYTHON_PLACES or CODE_PLACES
end
local function listOf(forms)
    return type(forms) == "string" and ({forms}) or (forms or ({}))
end
function ____exports.canSuppress(forms, scope)
    local ____temp_2
    if scope == "file" then
        ____temp_2 = forms.file
    else
        ____temp_2 = forms.above or forms.after
    end
    return ____temp_2 ~= nil
end
local function filled(form, code)
    return (string.gsub(
        form,
        "%%s",
        function() return code end
    ))
end
local function extended(line, from, form, ____bindingPattern0)
    local forms
    local code
    code = ____bindingPattern0.code
    forms = ____bindingPattern0.forms
    local opening = string.lower((string.match(form, "^%W*(.-)%%s")) or form)
    local tokens = vim.split((string.gsub(opening, "[:=]", " %0 ")), "%s+", {trimempty = true})
    local pattern = ("[#*/;-]%s*" .. table.concat(
        __TS__ArrayMap(
            tokens,
            function(____, token) return vim.pesc(token) end
        ),
        "%s*"
    )) .. "%s*()[%w@]"
    local col = tonumber((string.match(
        string.lower(line),
        pattern,
        from + 1
    )))
    if col == nil then
        return nil
    end
    return ((string.sub(line, 1, col - 1) .. code) .. (forms.separator or ", ")) .. string.sub(line, col)
end
local function meansTheFile(form, before, ____bindingPattern0)
    local forms
    forms = ____bindingPattern0.forms
    local leader = (string.match(form, "^%S+")) or form
    return __TS__ArrayIncludes(
        listOf(forms.file),
        form
    ) and __TS__ArrayEvery(
        before,
        function(____, line) return isBlank(line) or vim.startswith(
            vim.trim(line),
            leader
        ) end
    )
end
local function commentsAbove(wish)
    local ____wish_3 = wish
    local lines = ____wish_3.lines
    local code = ____wish_3.code
    local forms = ____wish_3.forms
    local places = ____wish_3.places
    local ____temp_4
    if forms.above == nil then
        ____temp_4 = nil
    else
        ____temp_4 = places.above(lines, wish.row)
    end
    local row = ____temp_4
    if row == nil then
        return {}
    end
    local usable = __TS__ArrayFilter(
        listOf(forms.above),
        function(____, form) return not meansTheFile(
            form,
            __TS__ArraySlice(lines, 0, row),
            wish
        ) end
    )
    local indent = places.indents and ((string.match(lines[row + 1] or "", "^%s*")) or "") or ""
    local merged = __TS__ArrayFlatMap(
        usable,
        function(____, form) return extended(lines[row] or "", 0, form, wish) or ({}) end
    )
    local ____array_5 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        __TS__ArraySlice(merged, 0, 1),
        function(____, line) return {row = row - 1, line = line, isNewLine = false} end
    )))
    __TS__SparseArrayPush(
        ____array_5,
        unpack(__TS__ArrayMap(
            __TS__ArrayFilter(
                usable,
                function(____, form) return not vim.startswith(form, "{") or not partsJsxText(lines, row) end
            ),
            function(____, form) return {
                row = row,
                line = indent .. filled(form, code),
                isNewLine = true
            } end
        ))
    )
    return {__TS__SparseArraySpread(____array_5)}
end
local function commentsAfter(wish)
    local ____wish_6 = wish
    local lines = ____wish_6.lines
    local code = ____wish_6.code
    local forms = ____wish_6.forms
    local places = ____wish_6.places
    local ____temp_7
    if forms.after == nil then
        ____temp_7 = nil
    else
        ____temp_7 = places.after(lines, wish.row)
    end
    local row, from = unpack(____temp_7 or ({}), 1, 2)
    if row == nil or from == nil then
        return {}
    end
    local line = lines[row + 1] or ""
    local usable = __TS__ArrayFilter(
        listOf(forms.after),
        function(____, form) return not meansTheFile(form, {line}, wish) end
    )
    local ____array_8 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
        usable,
        function(____, form) return extended(line, from, form, wish) or ({}) end
    )))
    __TS__SparseArrayPush(
        ____array_8,
        unpack(__TS__ArrayMap(
            usable,
            function(____, form) return (line .. places.gap) .. filled(form, code) end
        ))
    )
    return __TS__ArrayMap(
        {__TS__SparseArraySpread(____array_8)},
        function(____, changed) return {row = row, line = changed, isNewLine = false} end
    )
end
function ____exports.commentsFor(wish, scope)
    local ____wish_9 = wish
    local lines = ____wish_9.lines
    local code = ____wish_9.code
    local forms = ____wish_9.forms
    local places = ____wish_9.places
    if scope == "line" then
        local above, after = commentsAbove(wish), commentsAfter(wish)
        local ____temp_12
        if places.prefersAfter == true then
            local ____array_10 = __TS__SparseArrayNew(unpack(after))
            __TS__SparseArrayPush(
                ____array_10,
                unpack(above)
            )
            ____temp_12 = {__TS__SparseArraySpread(____array_10)}
        else
            local ____array_11 = __TS__SparseArrayNew(unpack(above))
            __TS__SparseArrayPush(
                ____array_11,
                unpack(after)
            )
            ____temp_12 = {__TS__SparseArraySpread(____array_11)}
        end
        return ____temp_12
    end
    local row = places.top(lines)
    return row == nil and ({}) or __TS__ArrayMap(
        listOf(forms.file),
        function(____, form) return {
            row = row,
            line = filled(form, code),
            isNewLine = true
        } end
    )
end
function ____exports.withComment(lines, ____bindingPattern0)
    local isNewLine
    local line
    local row
    row = ____bindingPattern0.row
    line = ____bindingPattern0.line
    isNewLine = ____bindingPattern0.isNewLine
    local result = vim.list_extend({}, lines)
    if isNewLine then
        table.insert(result, row + 1, line)
    else
        result[row + 1] = line
    end
    return result
end
return ____exports
