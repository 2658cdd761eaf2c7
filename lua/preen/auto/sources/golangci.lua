-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____data = require("preen.text.data")
local entriesOf = ____data.entriesOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____clues = require("preen.auto.clues")
local dataIn = ____clues.dataIn
local ____known = require("preen.auto.known")
local knownFormatter = ____known.knownFormatter
local ____scope = require("preen.auto.scope")
local exceptRegexes = ____scope.exceptRegexes
local FORMATTERS = {
    gci = {sections = "--section", ["custom-order"] = "--custom-order", ["no-lex-order"] = "--no-lex-order"},
    gofmt = {},
    gofumpt = {["extra-rules"] = "-extra"},
    goimports = {["local-prefixes"] = "-local"},
    golines = {["max-len"] = "--max-len", ["tab-len"] = "--tab-len", ["shorten-comments"] = "--shorten-comments"}
}
local EXCLUSIONS = {
    "formatters.exclusions.paths",
    "issues.exclude-dirs",
    "issues.exclude-files",
    "run.skip-dirs",
    "run.skip-files"
}
local function argsOf(name, settings)
    return __TS__ArrayFlatMap(
        entriesOf(settings),
        function(____, ____bindingPattern0)
            local value
            local key
            key = ____bindingPattern0[1]
            value = ____bindingPattern0[2]
            local ____opt_0 = FORMATTERS[name]
            local flag, values = ____opt_0 and ____opt_0[key], stringsOf(value)
            if flag == nil or value == "false" or __TS__ArraySome(
                values,
                function(____, each) return __TS__StringIncludes(each, "$") end
            ) then
                return {}
            end
            if value == "true" then
                return {flag}
            end
            return flag == "-local" and ({(flag .. "=") .. table.concat(values, ",")}) or __TS__ArrayMap(
                values,
                function(____, each) return (flag .. "=") .. each end
            )
        end
    )
end
____exports.golangci = {
    rank = 0,
    files = {".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json"},
    read = function(folder, file)
        local config = dataIn(folder, file)
        local function list(key)
            return stringsOf(valueAt(config, key))
        end
        local scopes = exceptRegexes(__TS__ArrayFlatMap(
            EXCLUSIONS,
            function(____, key) return list(key) end
        ))
        local ____array_4 = __TS__SparseArrayNew(unpack(list("formatters.enable")))
        __TS__SparseArrayPush(
            ____array_4,
            unpack(list("linters.enable"))
        )
        local uses = __TS__ArrayFlatMap(
            {__TS__SparseArraySpread(____array_4)},
            function(____, name)
                local ____temp_2
                if FORMATTERS[name] ~= nil then
                    ____temp_2 = knownFormatter(name)
                else
                    ____temp_2 = nil
                end
                local tool = ____temp_2
                local ____valueAt_result_3 = valueAt(config, "formatters.settings." .. name)
                if ____valueAt_result_3 == nil then
                    ____valueAt_result_3 = valueAt(config, "linters-settings." .. name)
                end
                local settings = ____valueAt_result_3
                return tool == nil and ({}) or ({{
                    tool = tool,
                    scopes = scopes,
                    args = argsOf(name, settings)
                }})
            end
        )
        local onlyGo = __TS__ArrayMap(
            scopes,
            function(____, scope) return function(path, target)
                local ____temp_5
                if target.filetype == "go" then
                    ____temp_5 = scope(path, target)
                else
                    ____temp_5 = nil
                end
                return ____temp_5
            end end
        )
        return {uses = uses, vetoes = #uses == 0 and ({}) or ({{scopes = onlyGo}})}
    end
}
return ____exports
