-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____markers = require("preen.project.markers")
local markerIn = ____markers.markerIn
local markerPathsIn = ____markers.markerPathsIn
local projectFolders = ____markers.projectFolders
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____steady_2Ddisk = require("preen.util.steady-disk")
local remembered = ____steady_2Ddisk.remembered
local settingsAbove = remembered(function(dirname, known)
    local folders = __TS__ArrayFilter(
        projectFolders(dirname),
        function(____, folder) return markerIn(folder, known) ~= nil end
    )
    return __TS__ArrayFilter(
        known,
        function(____, setting) return __TS__ArraySome(
            folders,
            function(____, folder) return markerIn(folder, {setting}) ~= nil end
        ) end
    )
end)
function ____exports.settingsToMute(____bindingPattern0, ____bindingPattern1)
    local known
    known = ____bindingPattern0.muted_settings
    local dirname
    dirname = ____bindingPattern1.dirname
    return known == nil and ({}) or settingsAbove(dirname, known)
end
function ____exports.needsMuting(tool, ctx)
    return tool.real_path ~= false and #____exports.settingsToMute(tool, ctx) > 0
end
function ____exports.mutedConfigs(tool, ctx)
    local texts = {}
    for ____, setting in ipairs(____exports.settingsToMute(tool, ctx)) do
        for ____, path in ipairs(__TS__ArrayFlatMap(
            projectFolders(ctx.dirname),
            function(____, folder) return markerPathsIn(folder, {setting}) end
        )) do
            local text = texts[path] or readFile(path) or ""
            if matches(text, setting.pattern) then
                texts[path] = (string.gsub(text, setting.pattern, setting.replacement))
            end
        end
    end
    return texts
end
function ____exports.wordsUnfitForMirror(tool, ctx)
    return __TS__ArrayFlatMap(
        ____exports.settingsToMute(tool, ctx),
        function(____, ____bindingPattern0)
            local words
            words = ____bindingPattern0.without_args
            if words == nil then
                words = {}
            end
            return words
        end
    )
end
return ____exports
