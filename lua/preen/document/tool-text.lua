-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____declarations = require("preen.text.declarations")
local declarationIn = ____declarations.declarationIn
local declaring = ____declarations.declaring
local namesUtf8 = ____declarations.namesUtf8
local ____encoding = require("preen.text.encoding")
local fromUtf8 = ____encoding.fromUtf8
local toUtf8 = ____encoding.toUtf8
local ____guessed_2Dbytes = require("preen.text.guessed-bytes")
local withoutStandIns = ____guessed_2Dbytes.withoutStandIns
local withStandIns = ____guessed_2Dbytes.withStandIns
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local isBlank = ____lines.isBlank
local matches = ____lines.matches
local toLines = ____lines.toLines
local toText = ____lines.toText
local ____filetypes = require("preen.util.filetypes")
local mainFiletype = ____filetypes.mainFiletype
local EIGHT_BIT = {
    "^latin%d",
    "^iso%-8859",
    "^cp125%d",
    "^cp[48]%d%d",
    "^koi8",
    "^macroman"
}
local DECLARING_LINES = 3
local NON_ASCII = ((((((("[" .. string.char(194)) .. "-") .. string.char(244)) .. "][") .. string.char(128)) .. "-") .. string.char(191)) .. "]+"
local function fallbackCharset(document)
    local ____document_encoding_result_0 = document.encoding()
    local charset = ____document_encoding_result_0.charset
    if charset == nil or not __TS__ArraySome(
        EIGHT_BIT,
        function(____, pattern) return matches(charset, pattern) end
    ) then
        return nil
    end
    return __TS__ArrayIncludes(
        vim.split(vim.o.fileencodings, ","),
        charset
    ) and charset or nil
end
local function foreignDeclaration(document, text)
    local declaration = declarationIn(
        text,
        mainFiletype(document.filetype)
    )
    local ____temp_1
    if declaration == nil or namesUtf8(declaration) then
        ____temp_1 = nil
    else
        ____temp_1 = declaration
    end
    return ____temp_1
end
local function recode(text, from, to)
    return toUtf8(
        fromUtf8(text, from),
        to
    )
end
local function trueCharset(text, guess, ____bindingPattern0)
    local charset
    charset = ____bindingPattern0.charset
    local name = matches(
        string.lower(charset),
        "^s%a*[_-]?jis$"
    ) and "cp932" or string.lower(charset)
    if vim.iconv("\\~", name, "utf-8") ~= "\\~" or matches(name, "^u[tc]") then
        return nil
    end
    return recode(
        recode(text, guess, name),
        name,
        guess
    ) == text and name or nil
end
function ____exports.guessedCharset(document, text)
    local guess = fallbackCharset(document)
    local ____temp_2
    if guess == nil then
        ____temp_2 = nil
    else
        ____temp_2 = foreignDeclaration(document, text)
    end
    local declaration = ____temp_2
    local ____temp_3
    if declaration ~= nil and trueCharset(text, guess or "", declaration) ~= nil then
        ____temp_3 = nil
    else
        ____temp_3 = guess
    end
    return ____temp_3
end
local function withNewCharactersAsReferences(answer, text)
    local isOld = {}
    for character in string.gmatch(text, NON_ASCII) do
        isOld[character] = true
    end
    return (string.gsub(
        answer,
        NON_ASCII,
        function(each) return isOld[each] ~= nil and each or ("&#" .. tostring(vim.fn.char2nr(each))) .. ";" end
    ))
end
local function agreeingText(document, text)
    local declaration = foreignDeclaration(document, text)
    if declaration == nil or not declaration.isXml and not matches(text, NON_ASCII) then
        return {
            text = text,
            restore = function(answer) return answer end
        }
    end
    local guess = fallbackCharset(document)
    local ____temp_4
    if guess == nil then
        ____temp_4 = nil
    else
        ____temp_4 = trueCharset(text, guess, declaration)
    end
    local charset = ____temp_4
    local decoded = (guess == nil or charset == nil) and text or recode(text, guess, charset)
    local function restore(answer)
        if isBlank(answer) then
            return answer
        end
        local found = declarationIn(
            answer,
            mainFiletype(document.filetype)
        )
        if found == nil then
            error(("it removed the declaration of " .. declaration.charset) .. ", so the text was left alone", 0)
        end
        local restored = declaring(answer, found, declaration.charset)
        if declaration.isXml and not contains(
            string.lower(declaration.charset),
            "utf"
        ) then
            restored = withNewCharactersAsReferences(restored, decoded)
        end
        if guess == nil or charset == nil then
            return restored
        end
        local stored = recode(restored, charset, guess)
        if recode(stored, guess, charset) ~= restored then
            error(("the result has characters that " .. charset) .. " cannot hold", 0)
        end
        return stored
    end
    return {
        text = declaring(decoded, declaration, declaration.utf8),
        restore = restore
    }
end
function ____exports.linesToLint(document, lines)
    if foreignDeclaration(
        document,
        toText(__TS__ArraySlice(lines, 0, DECLARING_LINES))
    ) == nil then
        return lines
    end
    return toLines(agreeingText(
        document,
        toText(lines)
    ).text)
end
function ____exports.textToFormat(document, text)
    local agreeing = agreeingText(document, text)
    if ____exports.guessedCharset(document, text) == nil then
        return agreeing
    end
    return {
        text = withStandIns(agreeing.text),
        restore = function(answer) return agreeing.restore(withoutStandIns(answer)) end
    }
end
return ____exports
