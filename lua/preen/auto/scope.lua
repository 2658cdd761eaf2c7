-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local shown, onDemand, except, exceptPaths, MAX_SHOWN
local ____glob = require("preen.text.glob")
local globMatcher = ____glob.globMatcher
local ____ignore_2Dlist = require("preen.text.ignore-list")
local ignoreList = ____ignore_2Dlist.ignoreList
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____regex = require("preen.text.regex")
local regexMatcher = ____regex.regexMatcher
function shown(patterns)
    local text = vim.trim((string.gsub(
        table.concat(patterns, ", "),
        "[%s%c]+",
        " "
    )))
    return vim.fn.strchars(text) > MAX_SHOWN and vim.fn.strcharpart(text, 0, MAX_SHOWN) .. "…" or text
end
function ____exports.refusing(reason)
    local miss = {kind = "excluded", reason = reason}
    return function() return miss end
end
function ____exports.unreadable(why)
    return ____exports.refusing(("has a pattern that cannot be read (" .. why) .. ")")
end
function onDemand(patterns, make)
    local scope
    return #patterns == 0 and ({}) or ({function(path, target)
        scope = scope or make()
        return scope(path, target)
    end})
end
function except(patterns, compile, listsThem)
    if listsThem == nil then
        listsThem = true
    end
    return onDemand(
        patterns,
        function()
            local matcher = compile()
            if matcher.unreadable ~= nil then
                return ____exports.unreadable(matcher.unreadable)
            end
            local miss = {
                kind = "excluded",
                reason = "excludes the file" .. (listsThem and (" (" .. shown(patterns)) .. ")" or "")
            }
            return function(path) return matcher.matches(path) and miss or nil end
        end
    )
end
function ____exports.exceptListed(lines, dialect)
    return except(
        lines,
        function() return ignoreList(lines, dialect) end,
        false
    )
end
function ____exports.tidyPath(path)
    local names = {}
    for name in string.gmatch(path, "[^/]+") do
        if name == ".." then
            if table.remove(names) == nil then
                return nil
            end
        elseif name ~= "." then
            names[#names + 1] = name
        end
    end
    return table.concat(names, "/")
end
function exceptPaths(paths)
    local function anchored(path)
        return (string.gsub(
            path,
            "^(!?)(.*)$",
            function(sign, rest) return (sign .. "/") .. (____exports.tidyPath(rest) or rest) end
        ))
    end
    return ____exports.exceptListed(
        __TS__ArrayMap(
            paths,
            function(____, each) return anchored(each) end
        ),
        ____exports.JS_GLOBS
    )
end
MAX_SHOWN = 80
____exports.JS_GLOBS = {extended = true}
local function areForOtherTypes(patterns, extension)
    return __TS__ArrayEvery(
        patterns,
        function(____, pattern)
            local ending = string.match(pattern, "%.([^/]*)$", -200)
            return ending ~= nil and matches(ending, "^[^*]*%a") and not matches(
                ending,
                ("%f[%w]" .. vim.pesc(extension)) .. "%f[%W]"
            )
        end
    )
end
function ____exports.outside(patterns, path)
    local extension = string.match(path, "%.([^./]*)$")
    if extension == nil then
        extension = ""
    end
    return {
        kind = areForOtherTypes(patterns, extension) and "other-type" or "elsewhere",
        reason = "keeps it to " .. shown(patterns)
    }
end
local function only(patterns, compile)
    return onDemand(
        patterns,
        function()
            local matcher = compile()
            if matcher.unreadable ~= nil then
                return ____exports.unreadable(matcher.unreadable)
            end
            local misses = {}
            return function(path)
                if matcher.matches(path) then
                    return nil
                end
                local extension = string.match(path, "%.([^./]*)$")
                if extension == nil then
                    extension = ""
                end
                local ____misses_0, ____extension_1 = misses, extension
                if ____misses_0[____extension_1] == nil then
                    ____misses_0[____extension_1] = ____exports.outside(patterns, path)
                end
                return misses[extension]
            end
        end
    )
end
function ____exports.onlyRegex(source)
    return source == nil and ({}) or only(
        {source},
        function() return regexMatcher(source) end
    )
end
function ____exports.exceptRegexes(sources, eitherWay)
    if eitherWay == nil then
        eitherWay = false
    end
    return __TS__ArrayFlatMap(
        sources,
        function(____, source) return except(
            {source},
            function()
                local matcher = regexMatcher(source)
                if not eitherWay or matcher.unreadable ~= nil then
                    return matcher
                end
                return {matches = function(path) return matcher.matches(path) or matcher.matches("/" .. path) end}
            end
        ) end
    )
end
function ____exports.onlyGlobs(globs, dialect)
    return only(
        globs,
        function() return globMatcher(globs, dialect) end
    )
end
function ____exports.exceptGlobs(globs, dialect)
    return except(
        globs,
        function() return globMatcher(globs, dialect) end
    )
end
function ____exports.onlyPaths(given)
    local function isException(path)
        return matches(path, "^![^(]")
    end
    local exceptions = __TS__ArrayMap(
        __TS__ArrayFilter(
            given,
            function(____, each) return isException(each) end
        ),
        function(____, path) return (string.gsub(path, "^!+", "")) end
    )
    local paths = __TS__ArrayMap(
        __TS__ArrayFilter(
            given,
            function(____, path) return not isException(path) end
        ),
        function(____, path) return ____exports.tidyPath(path) or path end
    )
    local isWhole = __TS__ArraySome(
        paths,
        function(____, path) return path == "" or matches(path, "^[./]+$") end
    )
    local function compile()
        return globMatcher(
            __TS__ArrayFlatMap(
                paths,
                function(____, path) return {path, path .. "/**"} end
            ),
            ____exports.JS_GLOBS
        )
    end
    local ____array_3 = __TS__SparseArrayNew(unpack(exceptPaths(exceptions)))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(isWhole and ({}) or only(paths, compile))
    )
    return {__TS__SparseArraySpread(____array_3)}
end
function ____exports.exceptNames(names)
    return ____exports.exceptListed(
        __TS__ArrayMap(
            names,
            function(____, name) return (string.gsub(name, "^(!?)%./", "%1/")) end
        ),
        ____exports.JS_GLOBS
    )
end
function ____exports.missIn(scopes, path, target)
    local first
    for ____, scope in ipairs(scopes) do
        local miss = scope(path, target)
        if (miss and miss.kind) == "excluded" then
            return miss
        end
        if first == nil or (miss and miss.kind) == "other-type" then
            first = miss or first
        end
    end
    return first
end
function ____exports.below(base, scopes)
    if base == "" then
        return scopes
    end
    local miss = {
        kind = "elsewhere",
        reason = ("keeps it to " .. shown({base})) .. "/"
    }
    return {function(path, target)
        local ____path_startsWith_result_8
        if __TS__StringStartsWith(path, base .. "/") then
            ____path_startsWith_result_8 = ____exports.missIn(
                scopes,
                string.sub(path, #base + 2),
                target
            )
        else
            ____path_startsWith_result_8 = miss
        end
        return ____path_startsWith_result_8
    end}
end
return ____exports
