-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____automaton = require("preen.text.automaton")
local automatonOf = ____automaton.automatonOf
local ____glob = require("preen.text.glob")
local parseGlob = ____glob.parseGlob
local ____ignore_2Dlist = require("preen.text.ignore-list")
local ignoreList = ____ignore_2Dlist.ignoreList
local ____regex = require("preen.text.regex")
local regexMatcher = ____regex.regexMatcher
local GLOB = {extended = true}
local FNMATCH = {crossesFolders = true}
local function byEachStep(names)
    local known = {}
    local function inNamedFolder(path)
        local folder = string.match(path, "^(.*)/")
        if folder == nil then
            return false
        end
        local ____known_folder_0 = known[folder]
        if ____known_folder_0 == nil then
            ____known_folder_0 = inNamedFolder(folder) or names(folder, true)
        end
        local isNamed = ____known_folder_0
        known[folder] = isNamed
        return isNamed
    end
    return function(path) return inNamedFolder(path) or names(path, false) or nil end
end
local function lastName(path)
    return (string.match(path, "^.*/(.*)")) or path
end
local function bare(pattern)
    return (string.gsub((string.gsub(pattern, "^%./", "")), "(.)/$", "%1"))
end
local function wellFormed(glob, dialect)
    return (pcall(parseGlob, glob, dialect))
end
local function gitignore(lines)
    local dialect = {noBraces = true}
    local list = ignoreList(__TS__ArrayFilter(
        lines,
        function(____, line) return not __TS__StringIncludes(line, "[") or wellFormed(line, dialect) end
    ))
    if list.unreadable ~= nil then
        error(list.unreadable, 0)
    end
    return function(path) return list.matches(path) or nil end
end
local function glob(patterns)
    local rules = __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            __TS__ArrayMap(
                patterns,
                function(____, pattern) return {
                    ignores = not __TS__StringStartsWith(pattern, "!"),
                    glob = bare((string.gsub(pattern, "^!", "")))
                } end
            ),
            function(____, rule) return wellFormed(rule.glob, GLOB) end
        ),
        function(____, rule) return {
            rule,
            __TS__ObjectAssign({}, rule, {glob = rule.glob .. "/**"})
        } end
    )
    local lastMatch = automatonOf(__TS__ArrayMap(
        rules,
        function(____, rule) return parseGlob(rule.glob, GLOB) end
    ))
    return function(path)
        local ____opt_1 = rules[(lastMatch(path) or -1) + 1]
        return ____opt_1 and ____opt_1.ignores
    end
end
local function fnmatch(patterns, triesNames)
    local globs = __TS__ArrayFilter(
        patterns,
        function(____, pattern) return wellFormed(pattern, FNMATCH) end
    )
    local lastMatch = automatonOf(__TS__ArrayMap(
        globs,
        function(____, each) return parseGlob((string.gsub(each, "(.)/$", "%1")), FNMATCH) end
    ))
    local function forms(step)
        return {
            step,
            "./" .. step,
            unpack(triesNames and ({lastName(step)}) or ({}))
        }
    end
    return byEachStep(function(step) return __TS__ArraySome(
        forms(step),
        function(____, form) return lastMatch(form) ~= nil end
    ) end)
end
local function regex(patterns, subjectOf)
    local tests = __TS__ArrayMap(
        patterns,
        function(____, pattern)
            local ____regexMatcher_result_3 = regexMatcher(pattern)
            local matches = ____regexMatcher_result_3.matches
            local unreadable = ____regexMatcher_result_3.unreadable
            if matches == nil then
                error(unreadable, 0)
            end
            return matches
        end
    )
    return byEachStep(function(step, isFolder) return __TS__ArraySome(
        tests,
        function(____, test) return test(subjectOf(step, isFolder)) end
    ) end)
end
____exports.IGNORE_SYNTAXES = {
    gitignore = function(patterns) return gitignore(patterns) end,
    glob = function(patterns) return glob(patterns) end,
    fnmatch = function(patterns) return fnmatch(patterns, false) end,
    ["fnmatch-name"] = function(patterns) return fnmatch(patterns, true) end,
    regex = function(patterns) return regex(
        patterns,
        function(step, isFolder) return isFolder and step .. "/" or step end
    ) end,
    ["regex-rooted"] = function(patterns) return regex(
        patterns,
        function(step, isFolder) return isFolder and ("/" .. step) .. "/" or "/" .. step end
    ) end,
    ["regex-name"] = function(patterns) return regex(patterns, lastName) end
}
return ____exports
