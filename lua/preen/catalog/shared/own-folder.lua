-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____markers = require("preen.project.markers")
local repositoryRoot = ____markers.repositoryRoot
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local ____paths = require("preen.util.paths")
local foldersUpFrom = ____paths.foldersUpFrom
local isInside = ____paths.isInside
function ____exports.ownFolder(_self, ____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    return __TS__ArrayFind(
        foldersUpFrom(dirname),
        function(____, folder) return isDirectory(folder) end
    ) or dirname
end
function ____exports.withinRepository(_self, ____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    local repository, current = repositoryRoot(dirname), vim.fn.getcwd()
    local ____temp_0
    if repository == nil or isInside(current, repository) or isInside(dirname, current) then
        ____temp_0 = nil
    else
        ____temp_0 = repository
    end
    return ____temp_0
end
return ____exports
