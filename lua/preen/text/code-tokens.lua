-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectFromEntries = ____lualib.__TS__ObjectFromEntries
local ____exports = {}
local ____data = require("preen.text.data")
local MAX_NESTING = ____data.MAX_NESTING
local ____scanner = require("preen.text.scanner")
local atEnd = ____scanner.atEnd
local fail = ____scanner.fail
local peek = ____scanner.peek
local skip = ____scanner.skip
local take = ____scanner.take
local takeUntil = ____scanner.takeUntil
local unescape = ____scanner.unescape
local CLOSERS = {["("] = ")", ["["] = "]", ["{"] = "}"}
local function skipBlank(scanner, lineComment)
    while skip(scanner, "^%s+") or skip(scanner, lineComment) or skip(scanner, "^/%*") and takeUntil(scanner, "*/") ~= nil do
    end
    return not atEnd(scanner)
end
local function quoted(scanner, isNix)
    local ____isNix_0
    if isNix then
        ____isNix_0 = take(scanner, "^''")
    else
        ____isNix_0 = take(scanner, "^\"\"\"") or take(scanner, "^'''")
    end
    local long = ____isNix_0
    if long ~= nil then
        return takeUntil(scanner, long)
    end
    local quote = take(scanner, isNix and "^\"" or "^[\"'`]")
    local ____temp_1
    if quote == nil then
        ____temp_1 = nil
    else
        ____temp_1 = unescape(takeUntil(scanner, quote, true))
    end
    return ____temp_1
end
function ____exports.codeTokens(text, language)
    if language == nil then
        language = "c-like"
    end
    local scanner = {text = text, at = 1}
    local isNix = language == "nix"
    local lineComment, word = unpack(isNix and ({"^#[^\n]*", "^[%w_][%w_'-]*"}) or ({"^//[^\n]*", "^[%w_$]+"}), 1, 2)
    local function group(closer, depth)
        if depth > MAX_NESTING then
            fail(scanner, "it is nested too deeply")
        end
        local tokens = {}
        while skipBlank(scanner, lineComment) do
            local kind = peek(scanner, word) and "word" or "string"
            local value = take(scanner, word) or quoted(scanner, isNix)
            local mark = value or take(scanner, "^\\.") or take(scanner, "^.") or ""
            if value ~= nil then
                tokens[#tokens + 1] = {kind = kind, text = value, inner = {}}
            elseif mark == closer then
                return tokens
            elseif CLOSERS[mark] ~= nil then
                tokens[#tokens + 1] = {
                    kind = "group",
                    text = mark,
                    inner = group(CLOSERS[mark], depth + 1)
                }
            else
                tokens[#tokens + 1] = {kind = "mark", text = mark, inner = {}}
            end
        end
        return closer == nil and tokens or fail(scanner, ("a closing " .. closer) .. " is missing")
    end
    return group(nil, 0)
end
function ____exports.stringsIn(tokens)
    return __TS__ArrayFlatMap(
        tokens,
        function(____, ____bindingPattern0)
            local inner
            local text
            local kind
            kind = ____bindingPattern0.kind
            text = ____bindingPattern0.text
            inner = ____bindingPattern0.inner
            return kind == "string" and ({text}) or ____exports.stringsIn(inner)
        end
    )
end
function ____exports.splitAt(tokens, mark)
    local parts = {{}}
    for ____, token in ipairs(tokens) do
        if token.kind == "mark" and token.text == mark then
            parts[#parts + 1] = {}
        else
            local ____opt_2 = parts[#parts]
            if ____opt_2 ~= nil then
                local ____parts_index_3 = parts[#parts]
                ____parts_index_3[#____parts_index_3 + 1] = token
            end
        end
    end
    return __TS__ArrayFilter(
        parts,
        function(____, part) return #part > 0 end
    )
end
local function literalOf(tokens)
    local first = unpack(tokens, 1, 1)
    if (first and first.kind) ~= "group" then
        return table.concat(
            __TS__ArrayMap(
                tokens,
                function(____, ____bindingPattern0)
                    local text
                    text = ____bindingPattern0.text
                    return text
                end
            ),
            ""
        )
    end
    local parts = ____exports.splitAt(first.inner, ",")
    if first.text == "[" then
        return __TS__ArrayMap(
            parts,
            function(____, part) return literalOf(part) end
        )
    end
    return __TS__ObjectFromEntries(__TS__ArrayMap(
        parts,
        function(____, ____bindingPattern0)
            local value
            local colon
            local key
            key = ____bindingPattern0[1]
            colon = ____bindingPattern0[2]
            value = __TS__ArraySlice(____bindingPattern0, 2)
            local ____temp_14 = key == nil or (colon and colon.text) ~= ":"
            if not ____temp_14 then
                local ____opt_9 = value[1]
                local ____temp_13 = (____opt_9 and ____opt_9.kind) ~= "word"
                if ____temp_13 then
                    local ____opt_11 = value[1]
                    ____temp_13 = (____opt_11 and ____opt_11.kind) ~= "mark"
                end
                ____temp_14 = ____temp_13 and #value ~= 1
            end
            if ____temp_14 then
                error(("a colon or a comma is missing after \"" .. (key and key.text or "")) .. "\"", 0)
            end
            return {
                key.text,
                literalOf(value)
            }
        end
    ))
end
function ____exports.parseJsonc(text)
    return literalOf(____exports.codeTokens(text))
end
return ____exports
