-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____suggest = require("preen.text.suggest")
local didYouMean = ____suggest.didYouMean
local function describe(____bindingPattern0)
    local name
    local fields
    local alternatives
    local values
    local expects
    expects = ____bindingPattern0.expects
    values = ____bindingPattern0.values
    alternatives = ____bindingPattern0.alternatives
    fields = ____bindingPattern0.fields
    name = ____bindingPattern0.type
    if expects ~= nil then
        return expects
    end
    if values ~= nil then
        return ("one of \"" .. __TS__ArrayJoin(values, "\", \"")) .. "\""
    end
    if alternatives ~= nil then
        return table.concat(
            __TS__ArrayMap(
                alternatives,
                function(____, each) return describe(each) end
            ),
            ", or "
        )
    end
    return fields == nil and "a " .. (name or "") or "a table of options"
end
function ____exports.misfit(shape, value, path)
    local shown = (type(value) == "table" or type(value) == "function") and "a " .. type(value) or vim.inspect(value)
    return {message = (((path .. ": expected ") .. describe(shape)) .. ", got ") .. shown}
end
function ____exports.unknownKey(____bindingPattern0, name, path)
    local open
    local fields
    fields = ____bindingPattern0.fields
    if fields == nil then
        fields = {}
    end
    open = ____bindingPattern0.open
    local hint = didYouMean(
        name,
        vim.tbl_keys(fields)
    )
    return open == true and hint == "" and ({}) or ({{message = (path .. ": unknown option") .. hint, unknownKey = true}})
end
return ____exports
