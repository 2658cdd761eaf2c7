-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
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
local function stepsOf(path)
    local names = vim.split(path, "/", {plain = true})
    return __TS__ArrayMap(
        names,
        function(____, _, index) return table.concat(
            __TS__ArraySlice(names, 0, index + 1),
            "/"
        ) end
    )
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
        local ____opt_0 = rules[(lastMatch(path) or -1) + 1]
        return ____opt_0 and ____opt_0.ignores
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
            unpack(triesNames and ({vim.fs.basename(step)}) or ({}))
        }
    end
    return function(path) return __TS__ArraySome(
        stepsOf(path),
        function(____, step) return __TS__ArraySome(
            forms(step),
            function(____, form) return lastMatch(form) ~= nil end
        ) end
    ) or nil end
end
local function regex(patterns, subjects)
    local tests = __TS__ArrayMap(
        patterns,
        function(____, pattern)
            local ____regexMatcher_result_2 = regexMatcher(pattern)
            local matches = ____regexMatcher_result_2.matches
            local unreadable = ____regexMatcher_result_2.unreadable
            if matches == nil then
                error(unreadable, 0)
            end
            return matches
        end
    )
    return function(path) return __TS__ArraySome(
        subjects(path),
        function(____, subject) return __TS__ArraySome(
            tests,
            function(____, test) return test(subject) end
        ) end
    ) or nil end
end
local function withFolders(path, root)
    return __TS__ArrayMap(
        stepsOf(path),
        function(____, step) return (root .. step) .. (step == path and "" or "/") end
    )
end
____exports.IGNORE_SYNTAXES = {
    gitignore = function(patterns) return gitignore(patterns) end,
    glob = function(patterns) return glob(patterns) end,
    fnmatch = function(patterns) return fnmatch(patterns, false) end,
    ["fnmatch-name"] = function(patterns) return fnmatch(patterns, true) end,
    regex = function(patterns) return regex(
        patterns,
        function(path) return withFolders(path, "") end
    ) end,
    ["regex-rooted"] = function(patterns) return regex(
        patterns,
        function(path) return withFolders(path, "/") end
    ) end,
    ["regex-name"] = function(patterns) return regex(
        patterns,
        function(path) return vim.split(path, "/", {plain = true}) end
    ) end
}
return ____exports
