-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ENTITIES = {
    amp = "&",
    apos = "'",
    gt = ">",
    lt = "<",
    quot = "\""
}
local LAST_CODE_POINT = 1114111
local function character(code)
    if code == nil or code > LAST_CODE_POINT then
        return nil
    end
    return code >= 8 and code <= 13 and " " or (code == 0 and "\0" or vim.fn.nr2char(code))
end
local function fromHex(digits)
    return character(tonumber(digits, 16))
end
local function fromSurrogates(high, low)
    return character(65536 + ((tonumber(high, 16) or 0) - 55296) * 1024 + (tonumber(low, 16) or 0) - 56320)
end
local function replace(text, pattern, decode)
    return (string.gsub(text, pattern, decode))
end
function ____exports.withoutEscapes(escaped)
    local text = escaped
    if contains(text, "\\") then
        text = replace(text, "\\u([dD][89abAB]%x%x)\\u([dD][c-fC-F]%x%x)", fromSurrogates)
        for ____, pattern in ipairs({"\\u(%x%x%x%x)", "\\U(00%x%x%x%x%x%x)", "\\x(%x%x)"}) do
            text = replace(text, pattern, fromHex)
        end
        text = (string.gsub(text, "\\[ntrbf]", " "))
    end
    if contains(text, "&") then
        text = (string.gsub(text, "&(%l+);", ENTITIES))
        text = replace(text, "&#[xX](%x+);", fromHex)
        text = replace(
            text,
            "&#(%d+);",
            function(digits) return character(tonumber(digits)) end
        )
    end
    return text
end
return ____exports
