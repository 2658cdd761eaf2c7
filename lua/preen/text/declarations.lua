-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local CODING_LINES = {python = "utf_8", pyrex = "utf_8", ruby = "utf-8"}
local XML = "^<%?xml%s[^>]-encoding%s*=%s*[\"']()([%w._-]+)"
local CODING = "[ \t\f]*#[^\n]-coding[:=][ \t]*()([%w._-]+)"
local function declarationAt(text, pattern, utf8)
    local at, charset = string.match(text, pattern)
    local first = tonumber(at)
    if first == nil or charset == nil then
        return nil
    end
    return {
        charset = charset,
        first = first,
        last = first + #charset - 1,
        utf8 = utf8,
        isXml = pattern == XML
    }
end
function ____exports.declarationIn(text, filetype)
    local utf8 = CODING_LINES[filetype]
    if utf8 == nil then
        return declarationAt(text, XML, "UTF-8")
    end
    return declarationAt(text, "^" .. CODING, utf8) or declarationAt(text, "^[ \t\r]*\n" .. CODING, utf8) or declarationAt(text, "^[ \t]*#[^\n]*\n" .. CODING, utf8)
end
function ____exports.namesUtf8(____bindingPattern0)
    local charset
    charset = ____bindingPattern0.charset
    return matches(
        string.lower(charset),
        "^utf[_-]?8"
    )
end
function ____exports.declaring(text, ____bindingPattern0, charset)
    local last
    local first
    first = ____bindingPattern0.first
    last = ____bindingPattern0.last
    return (string.sub(text, 1, first - 1) .. charset) .. string.sub(text, last + 1)
end
return ____exports
