-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____markers = require("preen.project.markers")
local markerIn = ____markers.markerIn
local markerPathsIn = ____markers.markerPathsIn
local projectFolders = ____markers.projectFolders
local DATABASE = "compile_commands.json"
____exports.BUILD_FOLDERS = {
    "build",
    "builddir",
    "_build",
    "out",
    "build-*",
    "build_*",
    "cmake-build-*"
}
local function newest(paths)
    local found
    for ____, path in ipairs(paths) do
        local ____opt_0 = (vim.uv.fs_stat(path))
        local time = ____opt_0 and ____opt_0.mtime.sec
        if time ~= nil and time > (found and found.time or -1) then
            found = {path = path, time = time}
        end
    end
    return found and found.path
end
local function databaseBelow(folder)
    local builds = markerPathsIn(folder, ____exports.BUILD_FOLDERS)
    local function inAnyOf(folders)
        return newest(__TS__ArrayMap(
            folders,
            function(____, each) return (each .. "/") .. DATABASE end
        ))
    end
    local ____inAnyOf_result_7 = inAnyOf(builds)
    if ____inAnyOf_result_7 == nil then
        local ____array_6 = __TS__SparseArrayNew(unpack(builds))
        __TS__SparseArrayPush(____array_6, folder .. "/out/build")
        ____inAnyOf_result_7 = inAnyOf(__TS__ArrayFlatMap(
            {__TS__SparseArraySpread(____array_6)},
            function(____, each) return markerPathsIn(each, {"*"}) end
        ))
    end
    return ____inAnyOf_result_7
end
function ____exports.buildFolder(____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    for ____, folder in ipairs(projectFolders(dirname)) do
        if markerIn(folder, {DATABASE, "compile_flags.txt"}) ~= nil then
            return nil
        end
        local database = databaseBelow(folder)
        if database ~= nil then
            return vim.fs.dirname(database)
        end
    end
    return nil
end
return ____exports
