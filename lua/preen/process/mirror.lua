-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____files = require("preen.util.files")
local createPrivateFile = ____files.createPrivateFile
local IS_WINDOWS = ____files.IS_WINDOWS
local randomDigits = ____files.randomDigits
local ____paths = require("preen.util.paths")
local foldersUpFrom = ____paths.foldersUpFrom
local isInside = ____paths.isInside
local realPath = ____paths.realPath
local ____task = require("preen.process.task")
local defer = ____task.defer
local ____terminate = require("preen.process.terminate")
local cleanUpAfterProcesses = ____terminate.cleanUpAfterProcesses
local MAX_LINKS = 5000
local PRIVATE = 448
local NAME = "preen-mirror."
local home
local function entriesOf(folder)
    local names = {}
    local entries = vim.uv.fs_scandir(folder)
    if entries == nil then
        return names
    end
    do
        while true do
            local name = vim.uv.fs_scandir_next(entries)
            if name == nil then
                return names
            end
            names[#names + 1] = name
        end
    end
end
local function remove(path)
    local ____temp_2 = (vim.uv.fs_unlink(path)) == true
    if not ____temp_2 then
        local ____opt_0 = (vim.uv.fs_lstat(path))
        ____temp_2 = (____opt_0 and ____opt_0.type) ~= "directory"
    end
    if ____temp_2 then
        return
    end
    for ____, name in ipairs(entriesOf(path)) do
        remove((path .. "/") .. name)
    end
    vim.uv.fs_rmdir(path)
end
local function mayConfigure(name)
    return __TS__StringIncludes(name, ".") or name == "node_modules" or __TS__StringEndsWith(name, "rc")
end
local function linksFor(filename, root)
    return __TS__ArrayFlatMap(
        foldersUpFrom(vim.fs.dirname(filename)),
        function(____, folder) return __TS__ArrayFilter(
            __TS__ArrayMap(
                __TS__ArrayFilter(
                    entriesOf(folder),
                    function(____, name) return isInside(folder, root) or mayConfigure(name) end
                ),
                function(____, name) return vim.fs.joinpath(folder, name) end
            ),
            function(____, path) return not isInside(filename, path) end
        ) end
    )
end
local function reflect(path, mirror, configs)
    local config = configs[path]
    if config ~= nil then
        return createPrivateFile(mirror .. path, config) == nil
    end
    return (vim.uv.fs_symlink(path, mirror .. path)) == true
end
function ____exports.mirroredCopy(filename, text, root, configs)
    local ____IS_WINDOWS_3
    if IS_WINDOWS then
        ____IS_WINDOWS_3 = nil
    else
        ____IS_WINDOWS_3 = linksFor(filename, root)
    end
    local links = ____IS_WINDOWS_3
    if links == nil or #links > MAX_LINKS then
        return nil
    end
    home = realPath(vim.fs.dirname(vim.fn.tempname()))
    local mirror = ((home .. "/") .. NAME) .. randomDigits()
    if (vim.uv.fs_mkdir(mirror, PRIVATE)) ~= true then
        return nil
    end
    defer(function()
        cleanUpAfterProcesses(function()
            remove(mirror)
        end)
    end)
    for ____, folder in ipairs(__TS__ArrayReverse(foldersUpFrom(vim.fs.dirname(filename)))) do
        vim.uv.fs_mkdir(mirror .. folder, PRIVATE)
    end
    if createPrivateFile(mirror .. filename, text) ~= nil then
        return nil
    end
    return __TS__ArrayEvery(
        links,
        function(____, path) return reflect(path, mirror, configs) end
    ) and mirror .. filename or nil
end
function ____exports.withoutMirrors(output)
    if home == nil then
        return output
    end
    local anySlash = (string.gsub(
        vim.pesc((home .. "/") .. NAME),
        "/",
        "\\?/"
    ))
    return (string.gsub(output, anySlash .. "%d+", ""))
end
return ____exports
