-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local stripBom = ____lines.stripBom
local toLines = ____lines.toLines
local toText = ____lines.toText
____exports.UTF8_BOM = string.char(239, 187, 191)
local NON_ASCII = ((("[" .. string.char(128)) .. "-") .. string.char(255)) .. "]"
local CHARACTER = ((((((("[^" .. string.char(128)) .. "-") .. string.char(191)) .. "][") .. string.char(128)) .. "-") .. string.char(191)) .. "]*"
local WIDE_MARKS = {
    {
        string.char(255, 254, 0, 0),
        "ucs-4le"
    },
    {
        string.char(0, 0, 254, 255),
        "ucs-4"
    },
    {
        string.char(255, 254),
        "utf-16le"
    },
    {
        string.char(254, 255),
        "utf-16"
    }
}
function ____exports.textAsRead(____bindingPattern0, lines)
    local endsInNewline
    local newline
    newline = ____bindingPattern0.newline
    endsInNewline = ____bindingPattern0.endsInNewline
    return endsInNewline and toText(lines, newline) or table.concat(lines, newline)
end
function ____exports.textAsSaved(encoding, lines)
    return encoding.addsNewline and toText(lines, encoding.newline) or ____exports.textAsRead(encoding, lines)
end
local function unitWidth(charset)
    if vim.startswith(charset, "utf-16") or vim.startswith(charset, "ucs-2") then
        return 2
    end
    return (vim.startswith(charset, "utf-32") or vim.startswith(charset, "ucs-4")) and 4 or nil
end
local function fromWide(bytes, width, littleEndian)
    local points = {}
    do
        local at = 1
        while at + width - 1 <= #bytes do
            local unit = 0
            for index = 0, width - 1 do
                unit = unit * 256 + string.byte(bytes, at + (littleEndian and width - 1 - index or index))
            end
            local high = points[#points] or 0
            if unit >= 56320 and unit < 57344 and high >= 55296 and high < 56320 then
                points[#points] = 65536 + (high - 55296) * 1024 + (unit - 56320)
            else
                points[#points + 1] = unit
            end
            at = at + width
        end
    end
    return vim.fn.list2str(points)
end
local function toWide(text, width, littleEndian)
    local function unit(value)
        local bytes = string.char(
            0,
            math.floor(value / 65536),
            math.floor(value / 256) % 256,
            value % 256
        )
        return littleEndian and string.reverse(string.sub(bytes, -width)) or string.sub(bytes, -width)
    end
    return (string.gsub(
        text,
        CHARACTER,
        function(character)
            local point = #character == 1 and string.byte(character) or vim.fn.char2nr(character)
            if width == 4 or point < 65536 then
                return unit(point)
            end
            return unit(55296 + math.floor((point - 65536) / 1024)) .. unit(56320 + point % 1024)
        end
    ))
end
function ____exports.toUtf8(bytes, charset)
    if charset == nil then
        return bytes
    end
    local width = unitWidth(charset)
    if width == nil then
        return vim.iconv(bytes, charset, "utf-8") or bytes
    end
    return fromWide(
        bytes,
        width,
        vim.endswith(charset, "le")
    )
end
function ____exports.fromUtf8(text, charset)
    if charset == nil then
        return text
    end
    local width = unitWidth(charset)
    if width == nil then
        return vim.iconv(text, "utf-8", charset) or ""
    end
    return toWide(
        text,
        width,
        vim.endswith(charset, "le")
    )
end
function ____exports.decodeFile(____bindingPattern0, bytes)
    local newline
    local charset
    charset = ____bindingPattern0.charset
    newline = ____bindingPattern0.newline
    local text = ____exports.toUtf8(bytes, charset)
    return toLines(stripBom(newline == "\n" and text or (string.gsub(text, newline, "\n"))))
end
function ____exports.encodeText(____bindingPattern0, text)
    local bom
    local charset
    charset = ____bindingPattern0.charset
    bom = ____bindingPattern0.bom
    return ____exports.fromUtf8(bom and ____exports.UTF8_BOM .. text or text, charset)
end
function ____exports.fitsEncoding(____bindingPattern0, lines)
    local charset
    charset = ____bindingPattern0.charset
    if charset == nil or unitWidth(charset) ~= nil then
        return true
    end
    local text = table.concat(lines, "\n")
    return ____exports.toUtf8(
        ____exports.fromUtf8(text, charset),
        charset
    ) == text
end
function ____exports.isUtf8(bytes)
    for run in string.gmatch(bytes, NON_ASCII .. "+") do
        local owed = 0
        for at = 1, #run do
            local byte = string.byte(run, at)
            if byte >= 248 or byte < 192 ~= (owed > 0) then
                return false
            end
            owed = byte < 192 and owed - 1 or (byte < 224 and 1 or (byte < 240 and 2 or 3))
        end
        if owed > 0 then
            return false
        end
    end
    return true
end
function ____exports.wideCharsetOf(bytes)
    local ____opt_0 = __TS__ArrayFind(
        WIDE_MARKS,
        function(____, ____bindingPattern0)
            local mark
            mark = ____bindingPattern0[1]
            return vim.startswith(bytes, mark)
        end
    )
    return ____opt_0 and ____opt_0[2]
end
local function guessCharset(bytes, candidates)
    for ____, charset in ipairs(candidates) do
        if charset == "utf-8" or charset == "utf8" then
            if ____exports.isUtf8(bytes) then
                return nil
            end
        elseif not __TS__ArrayIncludes({"ucs-bom", "default", ""}, charset) and unitWidth(charset) == nil then
            local text = vim.iconv(bytes, charset, "utf-8")
            if text ~= nil and ____exports.fromUtf8(text, charset) == bytes then
                return charset
            end
        end
    end
    return nil
end
function ____exports.detectEncoding(bytes, charsets, formats)
    local wide = ____exports.wideCharsetOf(bytes)
    local bom = wide ~= nil or vim.startswith(bytes, ____exports.UTF8_BOM)
    local ____temp_2
    if bom or not matches(bytes, NON_ASCII) then
        ____temp_2 = wide
    else
        ____temp_2 = guessCharset(bytes, charsets)
    end
    local charset = ____temp_2
    local text = ____exports.toUtf8(bytes, wide)
    local newline = "\n"
    if not contains(text, "\n") then
        newline = __TS__ArrayIncludes(formats, "mac") and contains(text, "\r") and "\r" or "\n"
    elseif contains(text, "\r\n") and not vim.startswith(text, "\n") and not matches(text, "[^\r]\n") then
        newline = "\r\n"
    end
    return {
        charset = charset,
        bom = bom,
        newline = newline,
        endsInNewline = stripBom(text) == "" or vim.endswith(text, newline),
        addsNewline = true
    }
end
return ____exports
