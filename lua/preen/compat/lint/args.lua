-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____context = require("preen.tool.context")
local compute = ____context.compute
local contextOf = ____context.contextOf
local ____placeholders = require("preen.tool.placeholders")
local fillArgument = ____placeholders.fillArgument
local placeholdersFor = ____placeholders.placeholdersFor
local ____shown_2Dargs = require("preen.compat.shown-args")
local insertions = ____shown_2Dargs.insertions
local usualArgs = ____shown_2Dargs.usualArgs
local withInsertions = ____shown_2Dargs.withInsertions
local ____shape = require("preen.compat.lint.shape")
local evaluate = ____shape.evaluate
local NAMES_ITS_INPUT = {"golangcilint", "ls_lint"}
local FED_ON_STDIN = {
    "cfn_lint",
    "gitlint",
    "pyrefly",
    "saltlint",
    "ts-standard",
    "zizmor",
    "zsh"
}
local templates = setmetatable({}, {__mode = "k"})
local function namesFile(word)
    return word == "$FILENAME" or word == "$RELATIVE_FILEPATH"
end
local function toArgument(word)
    if type(word) ~= "string" or not matches(word, "%$%u") then
        return word
    end
    local function fill()
        return fillArgument(
            word,
            placeholdersFor(
                contextOf(vim.api.nvim_get_current_buf()),
                nil
            )
        )
    end
    templates[fill] = word
    return fill
end
function ____exports.showArgs(name, linter)
    local usual = usualArgs(linter)
    if usual == nil then
        return {}
    end
    local ____temp_0
    if linter.stdin == false then
        ____temp_0 = namesFile(usual[#usual]) and not __TS__ArrayIncludes(NAMES_ITS_INPUT, name)
    else
        ____temp_0 = nil
    end
    local appends = ____temp_0
    local listed = appends == true and __TS__ArraySlice(usual, 0, -1) or usual
    return {
        args = __TS__ArrayMap(
            listed,
            function(____, word) return toArgument(word) end
        ),
        append_fname = appends
    }
end
local function wordsOf(argument, buf)
    local value = templates[argument] or evaluate(argument, buf)
    if value == nil or value == false then
        return {}
    end
    return type(value) == "table" and value or ({value})
end
function ____exports.expectsStdin(____bindingPattern0, shown)
    local args
    args = ____bindingPattern0.args
    if not __TS__ArrayIncludes(FED_ON_STDIN, shown._origin or "") then
        return false
    end
    return not vim.islist(args) or insertions(args, shown.args) == nil
end
function ____exports.argsForRun(given, shown, base, ctx)
    local list = evaluate(given.args, ctx.buf) or ({})
    if type(list) ~= "table" then
        error(
            ("its args are a " .. type(list)) .. ", not a list",
            0
        )
    end
    local appends = base.stdin == false and given.append_fname ~= false
    local shownList = shown.args
    local ____temp_1
    if shownList == nil then
        ____temp_1 = nil
    else
        ____temp_1 = insertions(list, shownList)
    end
    local gaps = ____temp_1
    if gaps == nil then
        local words = __TS__ArrayFlatMap(
            list,
            function(____, argument) return wordsOf(argument, ctx.buf) end
        )
        local named = shown.append_fname == true and __TS__ArraySome(
            words,
            function(____, word) return word == ctx.filename or namesFile(word) end
        )
        local ____temp_3
        if appends and not named then
            local ____array_2 = __TS__SparseArrayNew(unpack(words))
            __TS__SparseArrayPush(____array_2, "$FILENAME")
            ____temp_3 = {__TS__SparseArraySpread(____array_2)}
        else
            ____temp_3 = words
        end
        return ____temp_3
    end
    local own = compute(base.args, base, ctx) or ({})
    if type(own) == "string" then
        return own
    end
    local last = own[#own]
    local ____temp_4
    if shown.append_fname == true and namesFile(last) then
        ____temp_4 = last
    else
        ____temp_4 = nil
    end
    local file = ____temp_4
    local words = withInsertions(
        file == nil and own or __TS__ArraySlice(own, 0, -1),
        __TS__ArrayMap(
            gaps,
            function(____, gap) return __TS__ArrayFlatMap(
                gap,
                function(____, argument) return wordsOf(argument, ctx.buf) end
            ) end
        )
    )
    if appends and (file ~= nil or shown.append_fname ~= true) then
        words[#words + 1] = file or "$FILENAME"
    end
    return words
end
return ____exports
