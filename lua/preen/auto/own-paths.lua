-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____code_2Dtokens = require("preen.text.code-tokens")
local codeTokens = ____code_2Dtokens.codeTokens
local stringsIn = ____code_2Dtokens.stringsIn
local ____data = require("preen.text.data")
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____lines = require("preen.text.lines")
local splitText = ____lines.splitText
local ____clues = require("preen.auto.clues")
local dataIn = ____clues.dataIn
local MAX_SEARCHED_BYTES = ____clues.MAX_SEARCHED_BYTES
local ____folder = require("preen.auto.folder")
local findIn = ____folder.findIn
local memo = ____folder.memo
local textIn = ____folder.textIn
local ____scope = require("preen.auto.scope")
local exceptListed = ____scope.exceptListed
local exceptNames = ____scope.exceptNames
local exceptPaths = ____scope.exceptPaths
local onlyPaths = ____scope.onlyPaths
local refusing = ____scope.refusing
local function listed(folder, file, ____bindingPattern0, list)
    local key
    key = ____bindingPattern0.key
    if key == nil then
        key = ""
    end
    if type(list) ~= "string" then
        local text = textIn(folder, file)
        if #text > MAX_SEARCHED_BYTES then
            error(
                ("it is larger than " .. tostring(MAX_SEARCHED_BYTES / 1024)) .. " KiB",
                0
            )
        end
        local found = {}
        for code in string.gmatch(text, list.pattern) do
            local ok, tokens = pcall(codeTokens, code)
            if ok then
                __TS__ArrayPushArray(
                    found,
                    stringsIn(tokens)
                )
            end
        end
        return found
    end
    local value = valueAt(
        dataIn(folder, file),
        (key .. ".") .. list
    )
    if type(value) ~= "string" then
        return stringsOf(value)
    end
    return __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            __TS__StringSplit(value, "\n"),
            function(____, line) return __TS__ArrayMap(
                __TS__StringSplit(line, ","),
                function(____, path) return vim.trim(path) end
            ) end
        ),
        function(____, path) return path ~= "" end
    )
end
local function scopesOf(folder, file, rule)
    local ____rule_0 = rule
    local key = ____rule_0.key
    local only = ____rule_0.only
    local except = ____rule_0.except
    local syntax = ____rule_0.syntax
    if only == nil and except == nil then
        return exceptListed(splitText(textIn(folder, file)))
    end
    if key ~= nil and valueAt(
        dataIn(folder, file),
        key
    ) == nil then
        return nil
    end
    local function read(lists)
        if lists == nil then
            lists = {}
        end
        return __TS__ArrayFlatMap(
            lists,
            function(____, list) return listed(folder, file, rule, list) end
        )
    end
    local function paths(lists)
        return __TS__ArrayMap(
            read(lists),
            function(____, path) return (string.gsub(path, "^[$%%][%w_{}%%]+/", "")) end
        )
    end
    if syntax == "modules" then
        return onlyPaths(__TS__ArrayMap(
            read(only),
            function(____, name) return ("**/" .. table.concat(
                __TS__StringSplit(name, "."),
                "/"
            )) .. "{,.py,.pyi}" end
        ))
    end
    if syntax ~= "names" then
        local ____array_1 = __TS__SparseArrayNew(unpack(exceptPaths(paths(except))))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(onlyPaths(paths(only)))
        )
        return {__TS__SparseArraySpread(____array_1)}
    end
    local function anywhere(name)
        return (__TS__StringIncludes(name, "/") or __TS__StringStartsWith(name, "!")) and name or "**/" .. name
    end
    local ____array_2 = __TS__SparseArrayNew(unpack(exceptNames(paths(except))))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(onlyPaths(__TS__ArrayMap(
            paths(only),
            function(____, each) return anywhere(each) end
        )))
    )
    return {__TS__SparseArraySpread(____array_2)}
end
local function limitIn(folder, rule)
    for ____, name in ipairs(rule.files) do
        do
            local file = findIn(folder, name)
            if file == nil then
                goto __continue24
            end
            local ok, scopes = pcall(scopesOf, folder, file, rule)
            if scopes ~= nil then
                return {
                    folder = folder,
                    file = file,
                    scopes = ok and scopes or ({refusing(("cannot be read (" .. scopes) .. ")")})
                }
            end
        end
        ::__continue24::
    end
    return nil
end
function ____exports.ownLimits(____bindingPattern0, ____bindingPattern1)
    local paths
    paths = ____bindingPattern0.paths
    if paths == nil then
        paths = {}
    end
    local folders
    folders = ____bindingPattern1.folders
    return __TS__ArrayFlatMap(
        paths,
        function(____, rule)
            local limits = __TS__ArrayFlatMap(
                folders,
                function(____, folder) return memo(
                    folder,
                    rule,
                    function() return limitIn(folder, rule) or ({}) end
                ) end
            )
            return rule.only == nil and limits or __TS__ArraySlice(limits, 0, 1)
        end
    )
end
return ____exports
