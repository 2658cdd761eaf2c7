-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____typed_2Dword = require("preen.catalog.shared.typed-word")
local typedWord = ____typed_2Dword.typedWord
local ____load = require("preen.util.load")
local load = ____load.load
local SNIPPET_KIND = 15
____exports.luasnip = {completion = function(request)
    local typed = typedWord(request)
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            __TS__ArrayFlat(__TS__ObjectValues(load("luasnip").available())),
            function(____, ____bindingPattern0)
                local regTrig
                local trigger
                trigger = ____bindingPattern0.trigger
                regTrig = ____bindingPattern0.regTrig
                return regTrig ~= true and vim.startswith(trigger, typed)
            end
        ),
        function(____, ____bindingPattern0)
            local name
            local trigger
            trigger = ____bindingPattern0.trigger
            name = ____bindingPattern0.name
            return {label = trigger, detail = name, kind = SNIPPET_KIND}
        end
    )
end}
return ____exports
