-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local needsSh
local ____windows = require("preen.process.windows")
local quoteForCmd = ____windows.quoteForCmd
local quoteProgramForCmd = ____windows.quoteProgramForCmd
local throughCmd = ____windows.throughCmd
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
function needsSh(what)
    return ("its args use " .. what) .. ", which needs sh; put the sh of Git for Windows on PATH, or give args as a list"
end
local OPERATORS = {
    "2>&1",
    "1>&2",
    ">&2",
    "2>>",
    "2>",
    "&&",
    "||",
    ">>",
    "|",
    ">",
    "<"
}
local STARTS_COMMAND = {"&&", "||", "|"}
local function tokenize(script, valueOf)
    local tokens = {}
    local word
    local quote = ""
    local function endWord()
        if word ~= nil then
            tokens[#tokens + 1] = {text = word}
        end
        word = nil
    end
    do
        local at = 1
        while at <= #script do
            local rest = string.sub(script, at)
            local taken = string.sub(rest, 1, 1)
            local operator = __TS__ArrayFind(
                OPERATORS,
                function(____, each) return vim.startswith(rest, each) and (word == nil or not matches(each, "^%d")) end
            )
            local reference = string.match(rest, "^%$[%a_][%w_]*")
            if reference == nil then
                reference = ""
            end
            local other = string.match(rest, quote == "'" and "^$" or "^[$%%]{?[%a_][%w_]*[}%%]")
            if other == nil then
                other = ""
            end
            local variable = other == "" and reference or other
            local ____temp_0
            if variable == "" then
                ____temp_0 = nil
            else
                ____temp_0 = valueOf((string.match(variable, "[%w_]+")) or "")
            end
            local value = ____temp_0
            if value ~= nil then
                word, taken = (word or "") .. value, variable
            elseif taken == quote then
                quote = ""
            elseif quote ~= "'" and matches(rest, quote == "" and "^\\['\"]" or "^\\\"") then
                taken = string.sub(rest, 1, 2)
                word = (word or "") .. string.sub(taken, 2)
            elseif quote ~= "'" and (taken == "`" or vim.startswith(rest, "$(")) then
                error(
                    needsSh("a substitution"),
                    0
                )
            elseif quote ~= "" then
                word = (word or "") .. taken
            elseif taken == "'" or taken == "\"" then
                quote, word = taken, word or ""
            elseif operator ~= nil then
                endWord()
                tokens[#tokens + 1] = {text = operator, isOperator = true}
                taken = operator
            elseif matches(taken, "[;&()\n]") then
                error(
                    needsSh(vim.inspect(taken)),
                    0
                )
            elseif matches(taken, "%s") then
                endWord()
            else
                word = (word or "") .. taken
            end
            at = at + #taken
        end
    end
    if quote ~= "" then
        error("its args lack a closing " .. quote, 0)
    end
    endWord()
    return tokens
end
function ____exports.scriptCommand(base, program, script, values)
    local function valueOf(name)
        local ____values_name_3 = values[name]
        if ____values_name_3 == nil then
            local ____opt_1 = base.env
            ____values_name_3 = ____opt_1 and ____opt_1[name]
        end
        return ____values_name_3 or vim.env[name]
    end
    local tokens = tokenize(
        vim.trim(script),
        valueOf
    )
    if not __TS__ArraySome(
        tokens,
        function(____, ____bindingPattern0)
            local isOperator
            isOperator = ____bindingPattern0.isOperator
            return isOperator == true
        end
    ) then
        return __TS__ObjectAssign(
            {},
            base,
            {argv = {
                program,
                unpack(__TS__ArrayMap(
                    tokens,
                    function(____, ____bindingPattern0)
                        local text
                        text = ____bindingPattern0.text
                        return text
                    end
                ))
            }}
        )
    end
    local hasPipe = __TS__ArraySome(
        tokens,
        function(____, ____bindingPattern0)
            local isOperator
            local text
            text = ____bindingPattern0.text
            isOperator = ____bindingPattern0.isOperator
            return isOperator == true and text == "|"
        end
    )
    local words = __TS__ArrayMap(
        tokens,
        function(____, ____bindingPattern0, index)
            local isOperator
            local text
            text = ____bindingPattern0.text
            isOperator = ____bindingPattern0.isOperator
            if isOperator == true then
                return text
            end
            if hasPipe and matches(text, "%%.*%%") then
                error(("cmd.exe would change " .. text) .. " in a pipe; give args as a list", 0)
            end
            local before = tokens[index]
            if (before and before.isOperator) ~= true or contains(before.text, ">&") then
                return quoteForCmd(text)
            end
            return text == "/dev/null" and not __TS__ArrayIncludes(STARTS_COMMAND, before.text) and "NUL" or quoteProgramForCmd(text)
        end
    )
    return throughCmd(
        base,
        table.concat(
            {
                quoteProgramForCmd(program),
                unpack(words)
            },
            " "
        )
    )
end
return ____exports
