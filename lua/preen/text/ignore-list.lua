-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____automaton = require("preen.text.automaton")
local automatonOf = ____automaton.automatonOf
local ____glob = require("preen.text.glob")
local parseGlob = ____glob.parseGlob
local function ruleOf(line, dialect)
    local last = #line
    while last > 0 and (string.find(line, "^[ \r]", last)) ~= nil do
        last = last - 1
    end
    local text = string.sub(
        line,
        1,
        string.sub(line, last, last + 1) == "\\ " and last + 1 or last
    )
    if text == "" or __TS__StringStartsWith(text, "#") then
        return nil
    end
    local ignores = not __TS__StringStartsWith(text, "!")
    local onlyFolders = __TS__StringEndsWith(text, "/")
    local glob = string.sub(text, ignores and 1 or 2, onlyFolders and -2 or -1)
    local anchored = __TS__StringIncludes(glob, "/") and (string.gsub(glob, "^/", "")) or "**/" .. glob
    return {
        pattern = parseGlob(anchored, dialect),
        ignores = ignores,
        onlyFolders = onlyFolders
    }
end
local function compile(lines, dialect)
    local rules = __TS__ArrayFlatMap(
        lines,
        function(____, line) return ruleOf(line, dialect) or ({}) end
    )
    local fileRules = __TS__ArrayFilter(
        rules,
        function(____, rule) return not rule.onlyFolders end
    )
    local forFolders, forFiles = unpack(
        __TS__ArrayMap(
            {rules, fileRules},
            function(____, each) return automatonOf(__TS__ArrayMap(
                each,
                function(____, rule) return rule.pattern end
            )) end
        ),
        1,
        2
    )
    local ignoredFolders = {}
    local function verdict(path, isFolder)
        local ____isFolder_2
        if isFolder then
            ____isFolder_2 = rules[(forFolders(path) or -1) + 1]
        else
            ____isFolder_2 = fileRules[(forFiles(path) or -1) + 1]
        end
        return ____isFolder_2 and ____isFolder_2.ignores
    end
    local function inIgnoredFolder(path)
        local folder = string.match(path, "^(.*)/")
        if folder == nil then
            return false
        end
        local ____ignoredFolders_folder_3 = ignoredFolders[folder]
        if ____ignoredFolders_folder_3 == nil then
            ____ignoredFolders_folder_3 = inIgnoredFolder(folder) or verdict(folder, true) == true
        end
        local ignored = ____ignoredFolders_folder_3
        ignoredFolders[folder] = ignored
        return ignored
    end
    return {
        verdict = verdict,
        matches = function(path) return inIgnoredFolder(path) or verdict(path, false) == true end
    }
end
function ____exports.ignoreList(text, dialect)
    if dialect == nil then
        dialect = {noBraces = true}
    end
    local lines = type(text) == "string" and vim.split((string.gsub(text, "^﻿", "")), "\n", {plain = true}) or text
    local ok, list = pcall(compile, lines, dialect)
    return ok and list or ({unreadable = list})
end
return ____exports
