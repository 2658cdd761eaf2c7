-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____census = require("preen.text.census")
local keepsLettersAndDigits = ____census.keepsLettersAndDigits
local surplusOf = ____census.surplusOf
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____shown_2Dargs = require("preen.compat.shown-args")
local usualArgs = ____shown_2Dargs.usualArgs
local ____builtin_2Dnames = require("preen.compat.null-ls.builtin-names")
local isOriginal = ____builtin_2Dnames.isOriginal
local ON_COPIES = ____builtin_2Dnames.ON_COPIES
local STDIN_SIGNS = {"^%-$", "^%-.*stdin", "^%-.*name", "^%-.*source"}
local function namesFileToRead(words)
    return __TS__ArrayIncludes(words, "$FILENAME") and not __TS__ArraySome(
        words,
        function(____, word) return __TS__ArraySome(
            STDIN_SIGNS,
            function(____, sign) return matches(
                tostring(word),
                sign
            ) end
        ) end
    )
end
local function writtenOrPrinted(stdout, input, written)
    return written == input and keepsLettersAndDigits(surplusOf(input, stdout)) and stdout or written
end
local function setStdin(tool, stdin)
    local ____stdin_1 = stdin
    local ____tool_stdin_0 = tool.stdin
    if ____tool_stdin_0 == nil then
        ____tool_stdin_0 = true
    end
    if ____stdin_1 == ____tool_stdin_0 then
        return
    end
    tool.stdin = stdin
    tool.read_output = nil
end
local function fitOwnArgs(tool, ____bindingPattern0)
    local args
    local name
    name = ____bindingPattern0.name
    if name == nil then
        name = ""
    end
    args = ____bindingPattern0.args
    local usual = tool.stdin == false and ({}) or (usualArgs(tool) or ({}))
    if __TS__ArrayIncludes(
        vim.split(ON_COPIES, " "),
        name
    ) then
        setStdin(tool, false)
    elseif vim.islist(args) and namesFileToRead(args) and not namesFileToRead(usual) then
        tool.stdin = false
        tool.read_output = writtenOrPrinted
    elseif isOriginal("formatting", name) then
        setStdin(tool, true)
    end
end
function ____exports.applyInputOptions(kind, tool, source)
    local ____source_2 = source
    local pipes = ____source_2.to_stdin
    local copies = ____source_2.to_temp_file
    local readsStderr = ____source_2.from_stderr
    local codes = ____source_2.check_exit_code
    if kind == "formatter" and source.args ~= nil then
        fitOwnArgs(tool, source)
    end
    if copies == true then
        setStdin(tool, false)
    elseif pipes ~= nil and (kind == "linter" or tool.read_output ~= writtenOrPrinted) then
        setStdin(tool, pipes)
    end
    if vim.islist(codes) then
        tool.exit_codes = codes
    end
    if kind == "formatter" then
        return
    end
    if type(codes) == "function" then
        tool.exit_codes = "any"
    end
    local ____tool_4 = tool
    local ____copies_3 = copies
    if ____copies_3 == nil then
        ____copies_3 = tool.temp_file
    end
    ____tool_4.temp_file = ____copies_3
    if readsStderr ~= nil then
        tool.stream = readsStderr and "stderr" or "stdout"
    end
end
return ____exports
