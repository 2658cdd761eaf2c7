-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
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
return ____exports
