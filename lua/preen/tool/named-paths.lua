-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____files = require("preen.util.files")
local exists = ____files.exists
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local foldersUpFrom = ____paths.foldersUpFrom
local isAbsolute = ____paths.isAbsolute
local pathKey = ____paths.pathKey
local pathOfName = ____paths.pathOfName
local realPath = ____paths.realPath
local ____path_2Dmap = require("preen.tool.path-map")
local nameHere = ____path_2Dmap.nameHere
local ____paths_2Dcall = require("preen.tool.paths-call")
local rootOf = ____paths_2Dcall.rootOf
function ____exports.fileNamed(tool, name)
    local path = pathOfName(nameHere(name, tool.launch))
    for ____, folder in ipairs(isAbsolute(path) and ({""}) or foldersUpFrom(rootOf(tool))) do
        local full = absolutePath(path, folder)
        if exists(full) then
            return full
        end
    end
    return nil
end
function ____exports.pathLocator(tool, members)
    local function indexBy(spell)
        local index = {}
        for ____, member in ipairs(members) do
            index[pathKey(spell(member.file))] = member
        end
        return index
    end
    local byPath = indexBy(function(file) return file end)
    local byRealPath
    local root = rootOf(tool)
    return function(name)
        local plain = byPath[name] or byPath[(root .. "/") .. name]
        if plain ~= nil then
            return plain
        end
        local file = ____exports.fileNamed(tool, name)
        if file == nil then
            return "unknown"
        end
        local ____byPath_pathKey_result_0 = byPath[pathKey(file)]
        if ____byPath_pathKey_result_0 == nil then
            byRealPath = byRealPath or indexBy(realPath)
            ____byPath_pathKey_result_0 = byRealPath[pathKey(realPath(file))]
        end
        return ____byPath_pathKey_result_0 or "other"
    end
end
return ____exports
