-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____data = require("preen.text.data")
local entriesOf = ____data.entriesOf
local stringOf = ____data.stringOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____claim = require("preen.auto.claim")
local narrowed = ____claim.narrowed
local ____clues = require("preen.auto.clues")
local dataIn = ____clues.dataIn
local ____commands = require("preen.auto.commands")
local readCommands = ____commands.readCommands
local ____scope = require("preen.auto.scope")
local exceptGlobs = ____scope.exceptGlobs
local missIn = ____scope.missIn
local onlyGlobs = ____scope.onlyGlobs
____exports.GLOBS = {crossesFolders = true}
function ____exports.wholeTree(scopes)
    return {scopes = scopes, overRuns = "below"}
end
local function takenBy(name, scopes)
    local miss = {kind = "excluded", reason = ("gives the file to " .. name) .. ", which auto does not know"}
    return {scopes = {function(path, target) return missIn(scopes, path, target) == nil and miss or nil end}}
end
____exports.treefmt = {
    rank = 0,
    files = {"treefmt.toml", ".treefmt.toml"},
    read = function(folder, file)
        local config = dataIn(folder, file)
        local excluded = exceptGlobs(
            __TS__ArrayFlatMap(
                {"excludes", "global.excludes"},
                function(____, key) return stringsOf(valueAt(config, key)) end
            ),
            ____exports.GLOBS
        )
        local uses, vetoes = {}, {____exports.wholeTree(excluded)}
        for ____, ____value in ipairs(entriesOf(valueAt(config, "formatter"))) do
            local name = ____value[1]
            local formatter = ____value[2]
            local function list(key)
                return stringsOf(valueAt(formatter, key))
            end
            local ____array_0 = __TS__SparseArrayNew(unpack(excluded))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(exceptGlobs(
                    list("excludes"),
                    ____exports.GLOBS
                ))
            )
            __TS__SparseArrayPush(
                ____array_0,
                unpack(onlyGlobs(
                    list("includes"),
                    ____exports.GLOBS
                ))
            )
            local scopes = {__TS__SparseArraySpread(____array_0)}
            local command = {
                stringOf(valueAt(formatter, "command")) or name,
                unpack(list("options"))
            }
            local found = readCommands({command}, {folder = folder, style = "hook"}).uses
            __TS__ArrayPushArray(
                uses,
                narrowed(found, scopes)
            )
            if #found == 0 then
                vetoes[#vetoes + 1] = takenBy(name, scopes)
            end
        end
        return {uses = uses, vetoes = vetoes}
    end
}
return ____exports
