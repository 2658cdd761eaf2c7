-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____code_2Dtokens = require("preen.text.code-tokens")
local codeTokens = ____code_2Dtokens.codeTokens
local splitAt = ____code_2Dtokens.splitAt
local stringsIn = ____code_2Dtokens.stringsIn
local ____data = require("preen.text.data")
local entriesOf = ____data.entriesOf
local itemsOf = ____data.itemsOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____claim = require("preen.auto.claim")
local narrowed = ____claim.narrowed
local ____clues = require("preen.auto.clues")
local dataIn = ____clues.dataIn
local ____commands = require("preen.auto.commands")
local usesIn = ____commands.usesIn
local ____folder = require("preen.auto.folder")
local textIn = ____folder.textIn
local ____scope = require("preen.auto.scope")
local exceptGlobs = ____scope.exceptGlobs
local JS_GLOBS = ____scope.JS_GLOBS
local onlyGlobs = ____scope.onlyGlobs
local unreadable = ____scope.unreadable
local function anchored(glob)
    return __TS__StringIncludes(glob, "/") and (string.gsub(glob, "^%./", "")) or "**/" .. glob
end
local function scopesOf(glob)
    if matches(glob, "^![^(]") then
        return exceptGlobs(
            {anchored(string.sub(glob, 2))},
            JS_GLOBS
        )
    end
    return onlyGlobs(
        {anchored(glob)},
        JS_GLOBS
    )
end
local function tasksInData(config)
    local isOldForm = valueAt(config, "linters") ~= nil
    local ignored = isOldForm and exceptGlobs(
        __TS__ArrayMap(
            stringsOf(valueAt(config, "ignore")),
            function(____, each) return anchored(each) end
        ),
        JS_GLOBS
    ) or ({})
    local ____entriesOf_2 = entriesOf
    local ____isOldForm_1
    if isOldForm then
        ____isOldForm_1 = valueAt(config, "linters")
    else
        ____isOldForm_1 = config
    end
    return __TS__ArrayMap(
        ____entriesOf_2(____isOldForm_1),
        function(____, ____bindingPattern0)
            local commands
            local glob
            glob = ____bindingPattern0[1]
            commands = ____bindingPattern0[2]
            local ____array_0 = __TS__SparseArrayNew(unpack(ignored))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(scopesOf(glob))
            )
            return {
                scopes = {__TS__SparseArraySpread(____array_0)},
                commands = __TS__ArrayFlatMap(
                    itemsOf(commands),
                    function(____, command) return stringsOf(command) end
                )
            }
        end
    )
end
local function hasWord(tokens, words)
    return __TS__ArraySome(
        tokens,
        function(____, ____bindingPattern0)
            local inner
            local text
            local kind
            kind = ____bindingPattern0.kind
            text = ____bindingPattern0.text
            inner = ____bindingPattern0.inner
            return kind == "word" and __TS__ArrayIncludes(words, text) or hasWord(inner, words)
        end
    )
end
local function tasksInCode(tokens)
    local computed = {unreadable("its files are chosen by code")}
    local known = __TS__ArrayFlatMap(
        tokens,
        function(____, ____bindingPattern0)
            local inner
            local text
            local kind
            kind = ____bindingPattern0.kind
            text = ____bindingPattern0.text
            inner = ____bindingPattern0.inner
            return kind == "group" and text == "(" and inner or ({{kind = kind, text = text, inner = inner}})
        end
    )
    return __TS__ArrayFlatMap(
        known,
        function(____, token)
            local parts = token.kind == "group" and token.text == "{" and splitAt(token.inner, ",") or ({{token}})
            return __TS__ArrayMap(
                parts,
                function(____, part)
                    local ____part_3 = part
                    local key = ____part_3[1]
                    local colon = ____part_3[2]
                    local value = __TS__ArraySlice(____part_3, 2)
                    if (key and key.kind) ~= "string" or (colon and colon.text) ~= ":" then
                        return {
                            scopes = computed,
                            commands = stringsIn(part)
                        }
                    end
                    local picks = hasWord(value, {"filter", "micromatch", "picomatch", "minimatch"})
                    local ____array_8 = __TS__SparseArrayNew(unpack(scopesOf(key.text)))
                    __TS__SparseArrayPush(
                        ____array_8,
                        unpack(picks and computed or ({}))
                    )
                    return {
                        scopes = {__TS__SparseArraySpread(____array_8)},
                        commands = stringsIn(value)
                    }
                end
            )
        end
    )
end
local function tasksIn(folder, file)
    if matches(file, "%.[cm]?[jt]s$") then
        return tasksInCode(codeTokens(textIn(folder, file)))
    end
    local data = dataIn(folder, file)
    local ____tasksInData_11 = tasksInData
    local ____file_startsWith_result_10
    if __TS__StringStartsWith(file, "package.") then
        local ____valueAt_result_9 = valueAt(data, "lint-staged")
        if ____valueAt_result_9 == nil then
            ____valueAt_result_9 = valueAt(data, "nano-staged")
        end
        ____file_startsWith_result_10 = ____valueAt_result_9
    else
        ____file_startsWith_result_10 = data
    end
    return ____tasksInData_11(____file_startsWith_result_10)
end
____exports.lintStaged = {
    rank = 0,
    files = {
        "package.json",
        "package.yaml",
        ".lintstagedrc",
        ".lintstagedrc.*",
        "lint-staged.config.*",
        ".nano-staged.*",
        "nano-staged.*"
    },
    read = function(folder, file) return {uses = __TS__ArrayFlatMap(
        tasksIn(folder, file),
        function(____, ____bindingPattern0)
            local commands
            local scopes
            scopes = ____bindingPattern0.scopes
            commands = ____bindingPattern0.commands
            return narrowed(
                __TS__ArrayFlatMap(
                    commands,
                    function(____, command) return usesIn(command, {folder = folder, style = "hook"}) end
                ),
                scopes
            )
        end
    )} end
}
return ____exports
