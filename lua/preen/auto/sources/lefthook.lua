-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____data = require("preen.text.data")
local entriesOf = ____data.entriesOf
local itemsOf = ____data.itemsOf
local stringOf = ____data.stringOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____claim = require("preen.auto.claim")
local narrowed = ____claim.narrowed
local ____clues = require("preen.auto.clues")
local dataIn = ____clues.dataIn
local ____commands = require("preen.auto.commands")
local usesIn = ____commands.usesIn
local ____scope = require("preen.auto.scope")
local exceptGlobs = ____scope.exceptGlobs
local exceptRegexes = ____scope.exceptRegexes
local onlyGlobs = ____scope.onlyGlobs
local tidyPath = ____scope.tidyPath
local function exclusions(job, dialect)
    local value = valueAt(job, "exclude")
    local isRegex = type(value) == "string" and (string.find(value, "[\\^$|(]")) ~= nil
    if isRegex then
        return exceptRegexes(stringsOf(value))
    end
    local alsoAnywhere = type(value) == "string" and not __TS__StringIncludes(value, "*") and value ~= ""
    return alsoAnywhere and exceptRegexes({value}) or exceptGlobs(
        stringsOf(value),
        dialect
    )
end
local function usesOf(job, outer)
    if valueAt(job, "skip") == "true" then
        return {}
    end
    local ____outer_0 = outer
    local folder = ____outer_0.folder
    local dialect = ____outer_0.dialect
    local base = tidyPath(stringOf(valueAt(job, "root")) or outer.base) or ""
    local ____array_1 = __TS__SparseArrayNew(unpack(outer.globs))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(stringsOf(valueAt(job, "glob")))
    )
    local globs = {__TS__SparseArraySpread(____array_1)}
    local ____array_2 = __TS__SparseArrayNew(unpack(outer.excluded))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(exclusions(job, dialect))
    )
    local excluded = {__TS__SparseArraySpread(____array_2)}
    local ____array_3 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        entriesOf(valueAt(job, "commands")),
        function(____, ____bindingPattern0)
            local command
            command = ____bindingPattern0[2]
            return command
        end
    )))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(itemsOf(valueAt(job, "jobs")))
    )
    __TS__SparseArrayPush(
        ____array_3,
        unpack(itemsOf(valueAt(job, "group.jobs")))
    )
    local inner = {__TS__SparseArraySpread(____array_3)}
    local own = usesIn(
        stringOf(valueAt(job, "run")) or "",
        {folder = folder, base = base, style = "hook"}
    )
    local ____narrowed_5 = narrowed
    local ____array_4 = __TS__SparseArrayNew(unpack(excluded))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(onlyGlobs(globs, dialect))
    )
    local ____array_6 = __TS__SparseArrayNew(unpack(____narrowed_5(
        own,
        {__TS__SparseArraySpread(____array_4)}
    )))
    __TS__SparseArrayPush(
        ____array_6,
        unpack(__TS__ArrayFlatMap(
            inner,
            function(____, each) return usesOf(each, {
                folder = folder,
                dialect = dialect,
                base = base,
                globs = globs,
                excluded = excluded
            }) end
        ))
    )
    return {__TS__SparseArraySpread(____array_6)}
end
____exports.lefthook = {
    rank = 0,
    files = __TS__ArrayFlatMap(
        {"lefthook", ".lefthook", ".config/lefthook"},
        function(____, stem) return __TS__ArrayMap(
            {
                "yml",
                "yaml",
                "toml",
                "json",
                "jsonc"
            },
            function(____, extension) return (stem .. ".") .. extension end
        ) end
    ),
    read = function(folder, file)
        local config = dataIn(folder, file)
        local dialect = {crossesFolders = valueAt(config, "glob_matcher") ~= "doublestar"}
        return {uses = __TS__ArrayFlatMap(
            entriesOf(config),
            function(____, ____bindingPattern0)
                local hook
                hook = ____bindingPattern0[2]
                return usesOf(hook, {
                    folder = folder,
                    dialect = dialect,
                    base = "",
                    globs = {},
                    excluded = {}
                })
            end
        )}
    end
}
return ____exports
