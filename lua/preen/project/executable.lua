-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____programs = require("preen.process.programs")
local pathEntries = ____programs.pathEntries
local programAt = ____programs.programAt
local programOnPath = ____programs.programOnPath
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local hasSeparator = ____paths.hasSeparator
local isAbsolute = ____paths.isAbsolute
local isInside = ____paths.isInside
local realPath = ____paths.realPath
local samePath = ____paths.samePath
local userPath = ____paths.userPath
local ____markers = require("preen.project.markers")
local projectFolders = ____markers.projectFolders
local repositoryRoot = ____markers.repositoryRoot
local ____steady_2Ddisk = require("preen.util.steady-disk")
local remembered = ____steady_2Ddisk.remembered
local DEPENDENCY_FOLDERS = {"node_modules", ".venv", "venv", "vendor"}
local function belongsToProject(path, dirname)
    local root = repositoryRoot(dirname)
    local folder = realPath(vim.fs.dirname(path))
    if root ~= nil and not samePath(
        root,
        vim.uv.os_homedir()
    ) then
        return isInside(path, root) or isInside(
            folder,
            realPath(root)
        )
    end
    return __TS__ArraySome(
        projectFolders(dirname),
        function(____, parent) return __TS__ArraySome(
            DEPENDENCY_FOLDERS,
            function(____, name) return isInside(
                path,
                vim.fs.joinpath(parent, name)
            ) end
        ) end
    )
end
local function foundByRelativePath(path)
    local function here(name)
        return absolutePath(
            name,
            vim.fn.getcwd()
        )
    end
    return __TS__ArraySome(
        pathEntries(),
        function(____, entry) return not isAbsolute(entry) and samePath(
            here(entry),
            here(vim.fs.dirname(path))
        ) end
    )
end
____exports.findExecutable = remembered(function(command, dirname, localDirs, cwd)
    if hasSeparator(command) then
        local relative = not isAbsolute(command) and not vim.startswith(command, "~")
        local ____temp_0
        if relative and cwd ~= nil then
            ____temp_0 = programAt(absolutePath(command, cwd))
        else
            ____temp_0 = nil
        end
        local inCwd = ____temp_0
        local path = inCwd or programAt(userPath(command))
        local ____temp_1
        if path == nil then
            ____temp_1 = nil
        else
            ____temp_1 = {
                path = path,
                fromProject = relative or belongsToProject(path, dirname)
            }
        end
        return ____temp_1
    end
    for ____, folder in ipairs(#localDirs == 0 and ({}) or projectFolders(dirname)) do
        for ____, localDir in ipairs(localDirs) do
            local path = programAt(vim.fs.joinpath(folder, localDir, command))
            if path ~= nil then
                return {path = path, fromProject = true}
            end
        end
    end
    local path = programOnPath(command)
    local ____temp_2
    if path == nil then
        ____temp_2 = nil
    else
        ____temp_2 = {
            path = path,
            fromProject = foundByRelativePath(path)
        }
    end
    return ____temp_2
end)
return ____exports
