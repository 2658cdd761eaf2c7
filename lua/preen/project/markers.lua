-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____files = require("preen.util.files")
local exists = ____files.exists
local readFile = ____files.readFile
local ____paths = require("preen.util.paths")
local foldersUpFrom = ____paths.foldersUpFrom
local ____steady_2Ddisk = require("preen.util.steady-disk")
local remembered = ____steady_2Ddisk.remembered
local REPOSITORY_MARKERS = {".git", ".hg", ".jj", ".svn"}
local function namePattern(name)
    return ("^" .. (string.gsub(
        vim.pesc(name),
        "%%%*",
        ".*"
    ))) .. "$"
end
local function candidatesIn(folder, name)
    if not contains(name, "*") then
        return {vim.fs.joinpath(folder, name)}
    end
    local pattern = namePattern(name)
    local found = {}
    local entries = vim.uv.fs_scandir(folder)
    if entries == nil then
        return found
    end
    do
        while true do
            local entry = vim.uv.fs_scandir_next(entries)
            if entry == nil then
                return found
            end
            if matches(entry, pattern) then
                found[#found + 1] = vim.fs.joinpath(folder, entry)
            end
        end
    end
end
function ____exports.markerPathsIn(folder, markers)
    return __TS__ArrayFlatMap(
        markers,
        function(____, marker) return candidatesIn(
            folder,
            type(marker) == "string" and marker or marker.file
        ) end
    )
end
____exports.markerIn = remembered(function(folder, markers)
    for ____, marker in ipairs(markers) do
        for ____, path in ipairs(candidatesIn(
            folder,
            type(marker) == "string" and marker or marker.file
        )) do
            local ____temp_0
            if type(marker) == "string" then
                ____temp_0 = exists(path)
            else
                ____temp_0 = matches(
                    readFile(path) or "",
                    marker.pattern
                )
            end
            if ____temp_0 then
                return path
            end
        end
    end
    return nil
end)
function ____exports.isConfigName(path, markers)
    local names = __TS__ArrayMap(
        markers,
        function(____, marker) return type(marker) == "string" and marker or marker.file end
    )
    return type(path) == "string" and __TS__ArraySome(
        names,
        function(____, name) return matches(
            vim.fs.basename(path),
            namePattern(name)
        ) end
    )
end
____exports.findMarker = remembered(function(start, markers)
    for ____, folder in ipairs(foldersUpFrom(start)) do
        local path = ____exports.markerIn(folder, markers)
        if path ~= nil then
            return {path = path, folder = folder}
        end
    end
    return nil
end)
function ____exports.repositoryRoot(start)
    local ____opt_1 = ____exports.findMarker(start, REPOSITORY_MARKERS)
    return ____opt_1 and ____opt_1.folder
end
____exports.projectFolders = remembered(function(start)
    local folders = {}
    for ____, folder in ipairs(foldersUpFrom(start)) do
        folders[#folders + 1] = folder
        if ____exports.markerIn(folder, REPOSITORY_MARKERS) ~= nil then
            break
        end
    end
    return folders
end)
return ____exports
