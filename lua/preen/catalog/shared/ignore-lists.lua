-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
function ____exports.ignoreFile(name, ...)
    local flags = {...}
    return {files = {name}, syntax = "gitignore", unless_flags = flags}
end
function ____exports.commaSeparated(value)
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            vim.split(value, "[,\n]"),
            function(____, item) return vim.trim(item) end
        ),
        function(____, item) return item ~= "" and not __TS__StringStartsWith(item, "#") end
    )
end
function ____exports.pythonKeys(sections, names)
    local spellings = __TS__ArrayFlatMap(
        names,
        function(____, name) return __TS__StringIncludes(name, "-") and ({name, (string.gsub(name, "%-", "_"))}) or ({name}) end
    )
    return __TS__ArrayFlatMap(
        sections,
        function(____, section) return __TS__ArrayMap(
            spellings,
            function(____, name) return (section .. ".") .. name end
        ) end
    )
end
function ____exports.fromConfigFolder(path)
    local bare = string.gsub(path, "^[$%%][%w_{}%%]+/", "")
    return {matches(bare, "^[./]+$") and "**" or bare}
end
function ____exports.inverted(pattern)
    local bare, marks = string.gsub(pattern, "^!+", "")
    return {marks > 0 and bare or "!" .. bare}
end
function ____exports.atAnyDepth(name)
    return {(__TS__StringIncludes(name, "/") or __TS__StringStartsWith(name, "!")) and name or "**/" .. name}
end
function ____exports.ownPaths(files, keys, read)
    if read == nil then
        read = ____exports.fromConfigFolder
    end
    return {
        files = files,
        keys = keys,
        read = read,
        syntax = "glob",
        only = true,
        for_auto = true
    }
end
local MAX_CODE_BYTES = 64 * 1024
function ____exports.stringsAt(patterns, read)
    if read == nil then
        read = ____exports.fromConfigFolder
    end
    return function(text)
        if #text > MAX_CODE_BYTES then
            error(
                ("it is larger than " .. tostring(MAX_CODE_BYTES / 1024)) .. " KiB",
                0
            )
        end
        local ____require_result_0 = require("preen.text.code-tokens")
        local codeTokens = ____require_result_0.codeTokens
        local stringsIn = ____require_result_0.stringsIn
        local found = {}
        for ____, pattern in ipairs(patterns) do
            for code in string.gmatch(text, pattern) do
                local ok, tokens = pcall(codeTokens, code)
                if ok then
                    __TS__ArrayPushArray(
                        found,
                        stringsIn(tokens)
                    )
                end
            end
        end
        return __TS__ArrayFlatMap(
            found,
            function(____, each) return read(each) end
        )
    end
end
return ____exports
