-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____quote = require("preen.process.quote")
local quotePosix = ____quote.quotePosix
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local SHELLS = {
    "sh",
    "bash",
    "dash",
    "ksh",
    "zsh",
    "fish"
}
local function programName(program)
    return (string.gsub(
        string.lower((string.match(program, "([^/\\\"]*)\"?$")) or ""),
        "%.exe$",
        ""
    ))
end
function ____exports.isShell(program)
    return __TS__ArrayIncludes(
        SHELLS,
        programName(program)
    )
end
local function wouldRun(words, value, inSingleQuotes)
    local shell = programName(words[1] or "")
    local function hasFlag(pattern)
        return __TS__ArraySome(
            words,
            function(____, word) return matches(
                string.lower(word),
                pattern
            ) end
        )
    end
    if shell == "cmd" then
        return hasFlag("^/[ck]") and (matches(value, "[&|<>^\"]") or matches(value, "%%.*%%"))
    end
    if shell ~= "powershell" and shell ~= "pwsh" or not (hasFlag("^[-/]c$") or hasFlag("^[-/]com%a*$")) then
        return false
    end
    if __TS__ArraySome(
        {
            "'",
            "‘",
            "’",
            "‚",
            "‛"
        },
        function(____, quote) return contains(value, quote) end
    ) then
        return true
    end
    return not inSingleQuotes and matches(value, "[&|<>$`;(){}\"\n]")
end
function ____exports.refuseUnsafeNames(words, word, values)
    for quote, name in string.gmatch(word, "('?)%$([%u_]+)") do
        if wouldRun(words, values[name or ""] or "", quote ~= "") then
            error(
                programName(words[1] or "") .. " would run part of this file's name as code; start the tool without it",
                0
            )
        end
    end
end
function ____exports.expectsScript(words)
    local hasFlag = false
    do
        local index = #words - 1
        while index >= 0 do
            local word = words[index + 1] or ""
            if ____exports.isShell(word) then
                return hasFlag
            end
            if not matches(word, "^[-+]") and not matches(words[index] or "", "^[-+]%a*[oO]$") then
                return false
            end
            if not hasFlag then
                hasFlag = matches(word, "^%-%a*c%a*$")
            end
            index = index - 1
        end
    end
    return false
end
local function readWord(script, from)
    local word, quote, at = "", "", from
    do
        while at <= #script do
            local char, next = string.sub(script, at, at), string.sub(script, at + 1, at + 1)
            if quote == "" and matches(char, "[%s;&|<>()]") then
                break
            end
            if char == "\\" and (quote == "" or quote == "\"" and matches(next, "[$`\"\\]")) then
                word, at = word .. next, at + 1
            elseif char == quote then
                quote = ""
            elseif quote == "" and matches(char, "['\"]") then
                quote = char
            else
                word = word .. char
            end
            at = at + 1
        end
    end
    return {word, at}
end
local REFERENCES = {[""] = "\"$%s\"", ["("] = "\"$%s\"", ["\""] = "$%s\"\"", ["'"] = "'\"$%s\"'"}
function ____exports.fillScript(script, values, env, program)
    if program == nil then
        program = ""
    end
    local open = {}
    local parts = {}
    local at = 1
    while at <= #script do
        do
            local quote = open[#open] or ""
            local name = (string.match(script, "^%$([%u_]+)", at)) or ""
            local value = values[name]
            if value ~= nil then
                env["PREEN_" .. name] = value
                parts[#parts + 1] = string.format(REFERENCES[quote] or "", "PREEN_" .. name)
                at = at + (#name + 1)
                goto __continue28
            end
            local startsWord = (quote == "" or quote == "(") and (string.match(script, "^['\"]", at)) ~= nil
            if startsWord and ____exports.expectsScript({
                program,
                unpack(vim.split(
                    table.concat(parts),
                    "[%s;&|(]+",
                    {trimempty = true}
                ))
            }) then
                local inner, ____end = unpack(
                    readWord(script, at),
                    1,
                    2
                )
                local filled = ____exports.fillScript(inner, values, env)
                parts[#parts + 1] = filled == inner and string.sub(script, at, ____end - 1) or quotePosix(filled)
                at = ____end
                goto __continue28
            end
            local ____temp_0
            if quote == "'" then
                ____temp_0 = nil
            else
                ____temp_0 = (string.match(script, "^\\.", at)) or (string.match(script, "^%$%(", at))
            end
            local pair = ____temp_0
            local token = pair or string.sub(script, at, at)
            if token == (quote == "(" and ")" or quote) then
                table.remove(open)
            elseif token == "$(" or token == "(" and quote == "(" then
                open[#open + 1] = "("
            elseif (token == "'" or token == "\"") and (quote == "" or quote == "(") then
                open[#open + 1] = token
            end
            parts[#parts + 1] = token
            at = at + #token
        end
        ::__continue28::
    end
    return table.concat(parts)
end
return ____exports
