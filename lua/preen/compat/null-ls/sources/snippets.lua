-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____typed_2Dword = require("preen.catalog.shared.typed-word")
local typedWord = ____typed_2Dword.typedWord
local ____load = require("preen.util.load")
local load = ____load.load
local SNIPPET_KIND = 15
local SNIPPET_SYNTAX = 2
local function completing(snippetsFor)
    return {completion = function(request)
        local typed = typedWord(request)
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                snippetsFor(request),
                function(____, ____bindingPattern0)
                    local label
                    label = ____bindingPattern0.label
                    return vim.startswith(label, typed)
                end
            ),
            function(____, snippet) return __TS__ObjectAssign({}, snippet, {kind = SNIPPET_KIND}) end
        )
    end}
end
____exports.luasnip = completing(function() return __TS__ArrayMap(
    __TS__ArrayFilter(
        __TS__ArrayFlat(__TS__ObjectValues(load("luasnip").available())),
        function(____, ____bindingPattern0)
            local regTrig
            regTrig = ____bindingPattern0.regTrig
            return regTrig ~= true
        end
    ),
    function(____, ____bindingPattern0)
        local name
        local trigger
        trigger = ____bindingPattern0.trigger
        name = ____bindingPattern0.name
        return {label = trigger, detail = name}
    end
) end)
____exports.vsnip = completing(function(____bindingPattern0)
    local buf
    buf = ____bindingPattern0.buf
    return __TS__ArrayMap(
        vim.fn.call("vsnip#get_complete_items", {buf}),
        function(____, ____bindingPattern0)
            local menu
            local word
            word = ____bindingPattern0.word
            menu = ____bindingPattern0.menu
            return {label = word, detail = menu}
        end
    )
end)
local function listOf(parts)
    return type(parts) == "string" and ({parts}) or parts
end
____exports.nvimSnippets = completing(function(____bindingPattern0)
    local filetype
    filetype = ____bindingPattern0.filetype
    return __TS__ArrayFlatMap(
        __TS__ObjectValues(load("snippets").load_snippets_for_ft(filetype) or ({})),
        function(____, ____bindingPattern0)
            local description
            local body
            local prefix
            prefix = ____bindingPattern0.prefix
            body = ____bindingPattern0.body
            description = ____bindingPattern0.description
            if description == nil then
                description = ""
            end
            return __TS__ArrayMap(
                listOf(prefix),
                function(____, label) return {
                    label = label,
                    detail = table.concat(
                        listOf(description),
                        " "
                    ),
                    insertText = table.concat(
                        listOf(body),
                        "\n"
                    ),
                    insertTextFormat = SNIPPET_SYNTAX
                } end
            )
        end
    )
end)
return ____exports
