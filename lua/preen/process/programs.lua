-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local isDirectory = ____files.isDirectory
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local extensionOf = ____paths.extensionOf
local isAbsolute = ____paths.isAbsolute
local WINDOWS_EXTENSIONS = {"com", "exe", "bat", "cmd"}
function ____exports.programAt(path)
    if not IS_WINDOWS then
        return vim.fn.executable(path) == 1 and path or nil
    end
    local isWhole = __TS__ArrayIncludes(
        WINDOWS_EXTENSIONS,
        string.lower(extensionOf(path))
    )
    local names = isWhole and ({path}) or __TS__ArrayMap(
        WINDOWS_EXTENSIONS,
        function(____, extension) return (path .. ".") .. extension end
    )
    return __TS__ArrayFind(
        names,
        function(____, name) return (vim.uv.fs_access(name, "R")) == true and not isDirectory(name) end
    )
end
function ____exports.pathEntries()
    local path = vim.env.PATH or ""
    if not IS_WINDOWS then
        return vim.split(path, ":", {plain = true})
    end
    return __TS__ArrayFilter(
        vim.split((string.gsub(path, "\"", "")), ";", {plain = true}),
        function(____, entry) return entry ~= "" end
    )
end
local function firstIn(entries, name)
    for ____, entry in ipairs(entries) do
        local path = ____exports.programAt(absolutePath(
            (entry .. "/") .. name,
            vim.fn.getcwd()
        ))
        if path ~= nil then
            return path
        end
    end
    return nil
end
function ____exports.programOnPath(name)
    if IS_WINDOWS then
        return firstIn(
            ____exports.pathEntries(),
            name
        )
    end
    local path = vim.fn.exepath(name)
    local ____temp_0
    if path == "" then
        ____temp_0 = nil
    else
        ____temp_0 = path
    end
    return ____temp_0
end
function ____exports.installedProgram(name)
    return firstIn(
        __TS__ArrayFilter(
            ____exports.pathEntries(),
            function(____, entry) return isAbsolute(entry) end
        ),
        name
    )
end
function ____exports.windowsProgram(name)
    return ((vim.env.SystemRoot or "C:\\Windows") .. "\\System32\\") .. name
end
return ____exports
